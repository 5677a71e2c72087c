// Modulo x^n − c, the q-th power of a monomial is a monomial. So for a divisor of such a binomial, a cyclotomic polynomial
// for one, the degrees of the factors and Berlekamp's subalgebra both come from following exponents, with no powering.
import {
  type DegreePart,
  type FiniteField,
  type ModularProblem,
  orbit,
  type Poly,
  ringPower,
  type Run,
  seriesInverse,
  smallGcd,
} from '@polyfactor/core';
import { Frobenius } from './frobenius.js';
import { properDivisor } from './splitting.js';

/** Below this degree the general methods take well under a millisecond. */
const LOWEST_DEGREE = 48;
/** n/φ(n) is below this for every n under 200 million. */
const PERIOD_RATIO = 6;

/** coefficient·x^exponent. */
interface Monomial<E> {
  readonly coefficient: E;
  readonly exponent: number;
}

/** x^n − c, where c is not zero and p does not divide n. */
interface Binomial<E> {
  readonly n: number;
  readonly c: E;
}

/** The irreducible factors of a binomial or a cyclotomic polynomial, or of x times one. */
export function factorBinomialDivisor<E>(
  { field, polynomial }: ModularProblem<E>,
  run: Run,
): Poly<E>[] | undefined {
  if (polynomial.degree < LOWEST_DEGREE) return undefined;
  const hasX = field.isZero(polynomial.coefficient(0));
  const f = hasX ? polynomial.slice(1) : polynomial;
  const binomial = binomialMultiple(field, f);
  if (!binomial) return undefined;
  return run.stage('binomial', { degree: f.degree }, () => {
    const next = monomialFrobenius(field, binomial);
    const fixed = remembered(() => randomFixedElement(field, binomial, next, run));
    const factors = degreeParts(field, f, binomial, next, run).flatMap((part) =>
      split(field, part, fixed, run),
    );
    return hasX ? [f.ring.x, ...factors] : factors;
  });
}

/**
 * For a square-free f. If f·h = 1 − x^n/c, the series 1/f starts with h, and then has deg f − 1 zeros up to x^n. Conversely,
 * such a run after h leaves f·h only those two terms. The least n is prime to p, or f would divide the p-th root.
 */
function binomialMultiple<E>(field: FiniteField<E>, f: Poly<E>): Binomial<E> | undefined {
  const { degree } = f;
  if (f.slice(1, degree).isZero()) return { n: degree, c: field.negate(f.coefficient(0)) };
  if (!f.reverse().equals(f.scale(f.coefficient(0)))) return undefined;
  const series = seriesInverse(f, PERIOD_RATIO * degree + 1);
  for (let n = 1, last = 0; n <= series.degree; n++) {
    if (field.isZero(series.coefficient(n))) continue;
    if (n - last === degree)
      return { n, c: field.multiply(series.coefficient(0), field.inverse(series.coefficient(n))) };
    last = n;
  }
  return undefined;
}

/** The q-th power. With q = a·n + b, that of x^j is (c^a)^j·c^⌊jb/n⌋·x^(jb mod n). */
function monomialFrobenius<E>(field: FiniteField<E>, { n, c }: Binomial<E>): (m: Monomial<E>) => Monomial<E> {
  const b = Number(field.order % BigInt(n));
  if (field.equals(c, field.one))
    return ({ coefficient, exponent }) => ({ coefficient, exponent: (exponent * b) % n });
  const [wraps, carries] = [ringPower(field, c, field.order / BigInt(n)), c].map((ratio) =>
    orbit(field.one, (a) => field.multiply(a, ratio), n),
  );
  return ({ coefficient, exponent: j }) => ({
    coefficient: field.multiply(coefficient, field.multiply(wraps[j], carries[Math.floor((j * b) / n)])),
    exponent: (j * b) % n,
  });
}

/**
 * If x^(q^d) = u·x^j, the roots in GF(q^d) are those with u·x^(j−1) = 1. With g = gcd(j − 1, n) there are g of them if
 * u^(n/g)·c^((j−1)/g) = 1, and otherwise none. A gcd of polynomials is needed only where that count shows new roots.
 */
function degreeParts<E>(
  field: FiniteField<E>,
  f: Poly<E>,
  { n, c }: Binomial<E>,
  next: (m: Monomial<E>) => Monomial<E>,
  run: Run,
): DegreePart<E>[] {
  const parts: DegreePart<E>[] = [];
  const rootsByDegree = new Map<number, number>();
  let [rest, image] = [f, { coefficient: field.one, exponent: 1 }];
  for (let degree = 1; 2 * degree <= rest.degree; degree++) {
    // j is a unit modulo n, so it is not 0.
    const { coefficient: u, exponent: j } = (image = next(image));
    const g = smallGcd(j - 1, n);
    let fresh = g;
    for (const [lower, count] of rootsByDegree) if (degree % lower === 0) fresh -= count;
    if (fresh <= 0) continue;
    if (
      !field.equals(field.multiply(ringPower(field, u, n / g), ringPower(field, c, (j - 1) / g)), field.one)
    )
      continue;
    rootsByDegree.set(degree, fresh);
    const product = rest.gcd(f.ring.constant(u).shift(j).subtract(f.ring.x), run.deadline);
    if (product.degree > 0) parts.push({ product, degree });
    rest = rest.quotient(product);
    run.emit('degree:reached', { degree, remaining: rest.degree });
  }
  return rest.degree > 0 ? [...parts, { product: rest, degree: rest.degree }] : parts;
}

/**
 * Uniform among the v with v^q = v, and so an independent random constant modulo each factor. The q-th power moves the
 * monomials in cycles, and the sums over those cycles that come back to the same coefficient are a basis.
 */
function randomFixedElement<E>(
  field: FiniteField<E>,
  { n }: Binomial<E>,
  next: (m: Monomial<E>) => Monomial<E>,
  run: Run,
): Poly<E> {
  const coefficients = new Array<E>(n).fill(field.zero);
  const seen = new Uint8Array(n);
  for (let exponent = 0; exponent < n; exponent++) {
    if (seen[exponent]) continue;
    const start = { coefficient: field.random(run.random), exponent };
    const cycle: Monomial<E>[] = [];
    let term = start;
    for (; !seen[term.exponent]; term = next(term)) {
      seen[term.exponent] = 1;
      cycle.push(term);
    }
    if (!field.equals(term.coefficient, start.coefficient)) continue;
    for (const member of cycle) coefficients[member.exponent] = member.coefficient;
  }
  run.deadline.check();
  return field.polynomials.fromCoefficients(coefficients);
}

/** A sequence whose members are made when first asked for. */
function remembered<T>(make: (index: number) => T): (index: number) => T {
  const known: (T | undefined)[] = [];
  return (index) => (known[index] ??= make(index));
}

/** Each fixed element is reduced down the tree of splits, so that all the parts share it. */
function split<E>(
  field: FiniteField<E>,
  { product, degree }: DegreePart<E>,
  fixed: (index: number) => Poly<E>,
  run: Run,
): Poly<E>[] {
  const frobenius = new Frobenius(field, run.deadline);
  function descend(
    f: Poly<E>,
    outer: (index: number) => Poly<E>,
    index: number,
    outerDigits: Poly<E>,
  ): Poly<E>[] {
    if (f.degree === degree) return [f];
    const modulus = f.asModulus();
    const values = remembered((i) => modulus.reduce(outer(i)));
    let digits = modulus.reduce(outerDigits);
    while (digits.degree < 1) {
      while (values(index).degree < 1) index++;
      digits = frobenius.absoluteTrace(modulus, values(index).scale(field.random(run.random)));
    }
    const half = properDivisor(modulus, digits, run);
    return [half, f.quotient(half)].flatMap((g) => descend(g, values, index, digits));
  }
  return descend(product, fixed, 0, product.ring.zero);
}
