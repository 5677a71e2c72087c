// The roots of f in GF(q) are those of gcd(f, x^q − x), so its factors of higher degree are never separated.
import {
  type FiniteField,
  integerGcd,
  inverseMod,
  type Poly,
  type Power,
  ringPower,
  type Root,
  type Run,
} from '@polyfactor/core';
import { descend } from '../finite-field/descent.js';
import { folded, foldedGcd, frobeniusImages } from '../finite-field/extension-roots.js';
import { Frobenius } from '../finite-field/frobenius.js';
import { irreducibleFactors } from '../finite-field/irreducible-factors.js';
import { properDivisor } from '../finite-field/splitting.js';
import { finiteFieldSquareFree } from '../finite-field/square-free.js';
import { CHIRP_LIMIT, rootsByChirp } from './chirp.js';

/** With at most this many elements for each degree of f, to evaluate at them all is faster than a gcd. */
const POINTS_PER_DEGREE = 48;
/** To split a product of linear factors takes as long as this many values for each. */
const POINTS_PER_ROOT = 400;
/** Up to this degree the kernels' powers and gcds take a few microseconds. */
const LOW_DEGREE = 24;
/** Over a prime beyond a word, a product is halved down to this degree, from which the kernel splits it fastest. */
const KERNEL_DEGREE = 16;
export const WORD = 2n ** 31n;

function mayEvaluate<E>(field: FiniteField<E>, f: Poly<E>, points: number, run: Run): boolean {
  const { order, one } = field;
  const isAllowed = run.shortcuts && !run.isNamed('modularFactorer');
  const isWorthIt = f.degree > LOW_DEGREE && order <= points * f.degree;
  return isAllowed && isWorthIt && typeof one === 'bigint' && order > 2n && order < CHIRP_LIMIT;
}

function byEvaluation<E>(field: FiniteField<E>, f: Poly<E>, run: Run): E[] {
  const period = Number(field.order) - 1;
  const short = folded(f, period);
  return run.stage('evaluation', { degree: short.degree }, () => {
    const roots = short.isZero()
      ? Array.from({ length: period }, (_, i) => BigInt(i + 1))
      : rootsByChirp(short as Poly<bigint>);
    roots.forEach(() => run.emit('factor:found', { degree: 1 }));
    return roots as E[];
  });
}

/** gcd(f, x^(q^k) − x), for a monic f with f(0) ≠ 0. */
function rootedPart<E>(field: FiniteField<E>, f: Poly<E>, k: number, run: Run): Poly<E> {
  const order = field.order ** BigInt(k);
  if (order <= f.degree) return foldedGcd(f, Number(order) - 1, run.deadline);
  const descent = run.shortcuts ? descend(field, f) : undefined;
  if (descent) return descent.embed(rootedPart(descent.field, descent.polynomial, k * descent.index, run));
  const [frobenius, modulus] = [new Frobenius(field, run.deadline), f.asModulus()];
  const [image] = frobeniusImages(frobenius, modulus, frobenius.ofX(modulus), [k]);
  return f.gcd(image.subtract(f.ring.x), run.deadline);
}

/** The roots of a product of distinct monic linear factors other than x. */
function split<E>(field: FiniteField<E>, product: Poly<E>, run: Run): E[] {
  if (product.degree === 0) return [];
  if (mayEvaluate(field, product, POINTS_PER_ROOT, run)) return byEvaluation(field, product, run);
  if (run.skipsRoles && field.degree === 1 && field.order > WORD && product.degree > KERNEL_DEGREE) {
    const half = properDivisor(product.asModulus(), product.ring.x, run);
    return [half, product.quotient(half)].flatMap((g) => split(field, g, run));
  }
  if (product.degree === 1) run.emit('factor:found', { degree: 1 });
  const factors = product.degree === 1 ? [product] : irreducibleFactors(field, product, run);
  return factors.map((factor) => field.negate(factor.coefficient(0)));
}

/** Sorts the factors of a square-free divisor by how often they divide f. No gcd is of higher degree than their powers. */
function byMultiplicity<E>(field: FiniteField<E>, f: Poly<E>, divisor: Poly<E>, run: Run): Power<Poly<E>>[] {
  const { deadline } = run;
  const isPlain = divisor.degree === 0 || divisor.degree === f.degree;
  const repeated = isPlain ? f.ring.one : divisor.gcd(f.derivative().remainder(divisor), deadline);
  if (repeated.degree === 0) return [{ factor: divisor, multiplicity: 1 }];
  let [part, larger] = [f.ring.one, repeated];
  while (larger.degree > part.degree) {
    part = larger;
    const square = part.multiply(part);
    larger = square.gcd(f.remainder(square), deadline);
  }
  return [
    { factor: divisor.quotient(repeated), multiplicity: 1 },
    ...finiteFieldSquareFree(field, part, deadline),
  ];
}

/** For a monic f with f(0) ≠ 0. */
function unitRoots<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Root<E>[] {
  const known = mayEvaluate(field, f, POINTS_PER_DEGREE, run) ? byEvaluation(field, f, run) : undefined;
  if (known?.length === f.degree) return known.map((root) => ({ root, multiplicity: 1 }));
  const product = known
    ? f.ring.product(known.map((root) => f.ring.fromCoefficients([field.negate(root), field.one])))
    : run.stage('linear-part', { degree: f.degree }, () =>
        f.degree === 1 ? f : rootedPart(field, f, 1, run),
      );
  return byMultiplicity(field, f, product, run).flatMap(({ factor, multiplicity }) => {
    const roots = known?.filter(
      (root) => factor.degree === known.length || field.isZero(factor.evaluate(root)),
    );
    return (roots ?? split(field, factor, run)).map((root) => ({ root, multiplicity }));
  });
}

/**
 * The solutions of x^k = c ≠ 0. With d = gcd(k, q − 1), there are d of them if c is a d-th power, and otherwise none.
 * They are those of x^d = c^u, where u·k/d ≡ 1 modulo (q − 1)/d.
 */
function radicals<E>(field: FiniteField<E>, c: E, k: number, run: Run): E[] {
  const d = integerGcd(BigInt(k), field.order - 1n);
  const order = (field.order - 1n) / d;
  if (!field.equals(ringPower(field, c, order), field.one)) return [];
  const value = ringPower(field, c, inverseMod(BigInt(k) / d, order) ?? 1n);
  const { polynomials } = field;
  return split(field, polynomials.one.shift(Number(d)).subtract(polynomials.constant(value)), run);
}

/** The roots of f = g(x^k), from those of g. */
function inflatedRoots<E>(field: FiniteField<E>, f: Poly<E>, k: number, run: Run): Root<E>[] {
  const p = Number(field.characteristic);
  let inseparable = 1;
  while ((k / inseparable) % p === 0) inseparable *= p;
  return unitRoots(field, f.deflate(k), run).flatMap(({ root: c, multiplicity }) =>
    radicals(field, c, k, run).map((root) => ({ root, multiplicity: multiplicity * inseparable })),
  );
}

/** The distinct roots of an f ≠ 0, with their multiplicities. */
export function finiteFieldRoots<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Root<E>[] {
  let zeros = 0;
  while (field.isZero(f.coefficient(zeros))) zeros++;
  const origin = zeros > 0 ? [{ root: field.zero, multiplicity: zeros }] : [];
  if (zeros === f.degree) return origin;
  const core = (zeros > 0 ? f.slice(zeros) : f).monic();
  const k = run.shortcuts && core.degree > LOW_DEGREE && field.order > core.degree ? core.deflation() : 1;
  return [...origin, ...(k > 1 ? inflatedRoots(field, core, k, run) : unitRoots(field, core, run))];
}
