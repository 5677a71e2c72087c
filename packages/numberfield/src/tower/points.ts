// A point of a tower modulo p gives each generator a simple root of its equation. By Hensel's lemma it lifts to an
// embedding of the field in Q_p, so it is a prime ideal of degree 1, found with no primitive element.
import { type FiniteField, inverseMod, mod, type Poly, primeField, primesFrom, Z } from '@polyfactor/core';
import type { Monomial } from '../ideal/monomials.js';
import type { Algebraic } from '../modular/image.js';
import type { NumberField } from '../number-field.js';
import { perField } from '../per-field.js';
import type { Step } from './steps.js';

/** Below this prime, few polynomials stay square-free. */
const FIRST_PRIME = 37n;
/** In a Galois field of degree n, one prime in n has a point. At most this many times n primes are looked at. */
const PRIMES_PER_DEGREE = 12;

export interface Point {
  readonly prime: bigint;
  /** The value of each basis monomial. */
  readonly basis: readonly bigint[];
}

/** The primes so far, each with a point if it has one. */
const searchOf = perField((): { prime: bigint; point?: Point }[] => []);

function valueAt(monomial: Monomial, values: readonly bigint[], p: bigint): bigint {
  return monomial.reduce((product, e, i) => (e === 0 ? product : (product * values[i] ** BigInt(e)) % p), 1n);
}

/** The roots of a product of distinct linear factors over GF(p), for an odd p, as they are asked for. */
function* rootsOf(f: Poly<bigint>, ground: FiniteField<bigint>, shift: bigint = 0n): Generator<bigint, void> {
  if (f.degree === 1) yield ground.negate(f.coefficient(0));
  if (f.degree <= 1) return;
  const { ring } = f;
  const squares = f.gcd(
    f
      .asModulus()
      .power(ring.fromIntegers([shift, 1n]), ground.order >> 1n)
      .subtract(ring.one),
  );
  yield* rootsOf(squares, ground, shift + 1n);
  yield* rootsOf(f.quotient(squares), ground, shift + 1n);
}

/** Euler's criterion, for an equation a·x^m + b over Z. It spares most primes any work on polynomials. */
function isRootless({ relation, degree, generator, needs }: Step, p: number): boolean {
  if (needs.length > 0 || relation.length !== 2 || relation[1].exponents[generator] > 0) return false;
  let [common, rest] = [degree, (p - 1) % degree];
  while (rest > 0) [common, rest] = [rest, common % rest];
  // p < 2^26, so the products are exact.
  const character = (c: bigint): number => {
    let [power, base] = [1, Number(mod(c, BigInt(p)))];
    for (let e = (p - 1) / common; e > 0; e >>= 1, base = (base * base) % p)
      if (e & 1) power = (power * base) % p;
    return power;
  };
  return character(relation[0].coefficient) !== character(-relation[1].coefficient);
}

/** Extends values of the earlier generators through these steps, depth first. */
function extend(steps: readonly Step[], values: bigint[], ground: FiniteField<bigint>): bigint[] | undefined {
  if (steps.length === 0) return values;
  const [{ generator, degree, relation }, ...later] = steps;
  const coefficients = new Array<bigint>(degree + 1).fill(0n);
  for (const { coefficient, exponents } of relation)
    coefficients[exponents[generator]] +=
      coefficient * valueAt(exponents.with(generator, 0), values, ground.order);
  const equation = ground.polynomials.fromIntegers(coefficients).monic();
  if (equation.degree < degree) return undefined;
  const { x } = equation.ring;
  const linear = equation.gcd(equation.asModulus().power(x, ground.order).subtract(x));
  const matters = later.some(({ needs }) => needs.includes(generator));
  for (const root of rootsOf(linear, ground)) {
    if (equation.derivative().evaluate(root) === 0n) continue;
    const point = extend(later, values.with(generator, root), ground);
    if (point || !matters) return point;
  }
  return undefined;
}

function pointModulo({ algebra }: NumberField, steps: readonly Step[], prime: bigint): Point | undefined {
  if (steps.some((step) => isRootless(step, Number(prime)))) return undefined;
  const values = extend(
    steps,
    steps.map(() => 0n),
    primeField(prime),
  );
  return values && { prime, basis: algebra.basis.map((monomial) => valueAt(monomial, values, prime)) };
}

/** One point for each of the first primes that has any. */
export function* pointsOf(field: NumberField, primes: number = Infinity): Generator<Point, void> {
  const [{ steps, dimension }, search] = [field, searchOf(field)];
  for (let i = 0; steps && i < Math.min(primes, PRIMES_PER_DEGREE * dimension); i++) {
    if (i === search.length) {
      const prime = primesFrom(i === 0 ? FIRST_PRIME : search[i - 1].prime + 1n).next().value;
      search.push({ prime, point: pointModulo(field, steps, prime) });
    }
    const { point } = search[i];
    if (point) yield point;
  }
}

/** The image of f, unless the prime divides a denominator. */
export function imageAt({ prime, basis }: Point, f: Poly<Algebraic>): Poly<bigint> | undefined {
  const values: bigint[] = [];
  for (const { numerators, denominator } of f.coefficients()) {
    const inverse = inverseMod(denominator, prime);
    if (inverse === undefined) return undefined;
    values.push(
      mod(inverse * numerators.reduce((sum, n, i) => (n === 0n ? sum : sum + n * basis[i]), 0n), prime),
    );
  }
  return Z.polynomials.fromCoefficients(values);
}
