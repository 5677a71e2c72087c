import { log2 } from '../algebra/integers/arithmetic.js';
import { Q, type Rational } from '../algebra/rings/rationals.js';
import { isFiniteField, type Ring } from '../algebra/rings/ring.js';
import { commonDenominator } from '../algebra/sparse/denominators.js';
import { binomialCost, frobeniusBase, monomialCount, powerDegrees } from '../algebra/sparse/powering.js';
import { boxSize, denseCost, productDegrees } from '../algebra/sparse/product.js';
import { hasRing, type TermList, totalDegreeRange } from '../algebra/sparse/term-list.js';

/** Upper bounds on a result that has not been computed. */
export interface Forecast {
  readonly degrees: readonly number[];
  readonly terms: number;
  readonly coefficientBits: number;
  readonly multiplications: number;
}

function isRational(ring: Ring<unknown>, element: unknown): element is Rational {
  return ring.name === Q.name && typeof element === 'object';
}

/** About how many bits an element takes. Any ring but Q and the finite fields is judged by its printed form. */
export function elementBits<E>(ring: Ring<E>, a: E): number {
  if (isRational(ring, a))
    return Math.max(0, log2(a.numerator)) + (a.denominator === 1n ? 0 : log2(a.denominator));
  return isFiniteField(ring) ? log2(ring.order) : (ring.format(a).length - 1) * Math.log2(10);
}

/** Over Q, a bound on the bits of any coefficient that adds when polynomials multiply: log ‖d·f‖₁ + log d. */
function height(f: TermList<unknown>): number {
  const spread = Math.log2(f.coefficients.length);
  if (!hasRing(f, Q))
    return spread + f.coefficients.reduce<number>((most, c) => Math.max(most, elementBits(f.ring, c)), 0);
  const rational: TermList<Rational> = f;
  const largest = rational.coefficients.reduce(
    (most, c) => Math.max(most, log2(c.numerator) - log2(c.denominator)),
    -Infinity,
  );
  return spread + largest + 2 * log2(commonDenominator(rational));
}

function coefficientBound(ring: Ring<unknown>, inInfiniteRing: () => number): number {
  return isFiniteField(ring) ? log2(ring.order) : inInfiniteRing();
}

/** A bound on the monomials with at most these degrees, and with a total degree between `least` and `greatest`. */
function monomialBound(degrees: readonly number[], least: number, greatest: number): number {
  const used = degrees.filter((degree) => degree > 0).length;
  const layers = (greatest - least + 1) * monomialCount(used, greatest);
  return Math.min(boxSize(degrees), layers, monomialCount(used + 1, greatest));
}

/** Neither f nor g is zero. */
export function forecastProduct<E>(f: TermList<E>, g: TermList<E>): Forecast {
  const degrees = productDegrees(f, g);
  const pairs = f.coefficients.length * g.coefficients.length;
  const [a, b] = [totalDegreeRange(f), totalDegreeRange(g)];
  return {
    degrees,
    terms: Math.min(pairs, monomialBound(degrees, a[0] + b[0], a[1] + b[1])),
    coefficientBits: coefficientBound(f.ring, () => height(f) + height(g)),
    multiplications: Math.min(pairs, denseCost(degrees)),
  };
}

/** The ways to choose n terms of f. Frobenius's map keeps the number of terms, so each digit of n counts alone. */
function choices(f: TermList<unknown>, n: number): number {
  const p = frobeniusBase(f, n);
  if (p === undefined) return monomialCount(f.coefficients.length, n);
  return choices(f, Math.floor(n / p)) * choices(f, n % p);
}

/** The products of two terms in f^n, along the route that the power takes. */
function powerCost(f: TermList<unknown>, n: number): number {
  const dense = denseCost(powerDegrees(f, n));
  const p = frobeniusBase(f, n);
  if (p === undefined) return Math.min(dense, binomialCost(f, n));
  return Math.min(dense, choices(f, n)) + powerCost(f, Math.floor(n / p)) + powerCost(f, n % p);
}

/** f is not constant, and n is finite. */
export function forecastPower<E>(f: TermList<E>, n: number): Forecast {
  const degrees = powerDegrees(f, n);
  const [least, greatest] = totalDegreeRange(f);
  return {
    degrees,
    terms: Math.min(choices(f, n), monomialBound(degrees, least * n, greatest * n)),
    coefficientBits: coefficientBound(f.ring, () => n * height(f)),
    multiplications: f.coefficients.length === 1 || n < 2 ? 0 : powerCost(f, n),
  };
}
