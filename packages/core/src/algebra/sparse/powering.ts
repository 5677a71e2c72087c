import type { Deadline } from '../../deadline.js';
import { repeatedSquaring } from '../power.js';
import { Q } from '../rings/rationals.js';
import { isField, ringPower } from '../rings/ring.js';
import { clearDenominators, restoreDenominator } from './denominators.js';
import { boxSize, denseCost, multiplyTerms } from './product.js';
import { constantList, degreesOf, hasRing, requireStorable, sliceTerms, type TermList } from './term-list.js';
import { TermSum } from './term-sum.js';

/** The number of monomials of degree n in `symbols` symbols, C(n + symbols − 1, n), as a double. */
export function monomialCount(symbols: number, n: number): number {
  if (n < 0) return 0;
  const [few, many] = [Math.min(n, symbols - 1), Math.max(n, symbols - 1)];
  let count = 1;
  for (let i = 1; i <= few && count < Infinity; i++) count = (count * (many + i)) / i;
  return count;
}

export function powerDegrees(f: TermList<unknown>, n: number): number[] {
  return degreesOf(f).map((degree) => degree * n);
}

/** A bound on the products of two terms in {@link binomialPower}: each power below the n-th meets each term. */
export function binomialCost(f: TermList<unknown>, n: number): number {
  const terms = f.coefficients.length;
  // In positive characteristic the binomial coefficients, before they are reduced, cost n²/64 words more.
  const integerCost = f.ring.characteristic === 0n ? 0 : (n * n) / 64;
  return integerCost + terms * Math.min(monomialCount(terms, n - 1), n * boxSize(powerDegrees(f, n - 1)));
}

/** Raises each term to the n-th power. */
function termwisePower<E>(f: TermList<E>, n: number): TermList<E> {
  const exponents = f.exponents.map((exponent) => exponent * n);
  const sum = new TermSum(f.ring, f.width);
  f.coefficients.forEach((c, term) => sum.addTerm(ringPower(f.ring, c, n), exponents, term));
  return sum.finish();
}

/** (t + r)^n = Σ C(n, k)·t^(n−k)·r^k for the leading term t. When few terms collide, little work is wasted. */
function binomialPower<E>(f: TermList<E>, n: number, deadline?: Deadline): TermList<E> {
  const { ring, width } = f;
  const [lead, rest] = [sliceTerms(f, 0, 1), sliceTerms(f, 1)];
  const sum = new TermSum(ring, width).add(termwisePower(lead, n));
  let restPower = constantList(ring, width, ring.one);
  for (let k = 1, binomial = 1n; k <= n; k++) {
    binomial = (binomial * BigInt(n - k + 1)) / BigInt(k);
    restPower = multiplyTerms(restPower, rest, deadline);
    const weight = multiplyTerms(
      termwisePower(lead, n - k),
      constantList(ring, width, ring.fromInteger(binomial)),
    );
    sum.add(multiplyTerms(weight, restPower));
  }
  return sum.finish();
}

/** The characteristic p of a field in which a power f^n splits by Frobenius's map, which acts term by term. */
export function frobeniusBase({ ring }: TermList<unknown>, n: number): number | undefined {
  return isField(ring) && ring.characteristic > 0n && n >= ring.characteristic
    ? Number(ring.characteristic)
    : undefined;
}

/** f^n for an integer n ≥ 0. */
export function powerOfTerms<E>(f: TermList<E>, n: number, deadline?: Deadline): TermList<E> {
  if (n === 0) return constantList(f.ring, f.width, f.ring.one);
  if (n === 1) return f;
  const degrees = powerDegrees(f, n);
  requireStorable(degrees);
  if (f.coefficients.length <= 1) return termwisePower(f, n);
  if (hasRing(f, Q)) {
    const { numerator, denominator } = clearDenominators(f);
    return restoreDenominator<E>(f.ring, powerOfTerms(numerator, n, deadline), denominator ** BigInt(n));
  }
  const p = frobeniusBase(f, n);
  if (p !== undefined) {
    const high = termwisePower(powerOfTerms(f, Math.floor(n / p), deadline), p);
    return multiplyTerms(high, powerOfTerms(f, n % p, deadline), deadline);
  }
  if (binomialCost(f, n) <= denseCost(degrees)) return binomialPower(f, n, deadline);
  return repeatedSquaring(f, n, (a, b) => multiplyTerms(a, b, deadline));
}
