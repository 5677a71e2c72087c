import { integerLcm } from '../integers/gcd.js';
import { Z } from '../rings/integers.js';
import { Q, type Rational } from '../rings/rationals.js';
import { type Ring, unitInverse } from '../rings/ring.js';
import { hasRing, mapTerms, scaleTerms, type TermList } from './term-list.js';

/** The least common multiple of the denominators. */
export function commonDenominator(f: TermList<Rational>): bigint {
  return f.coefficients.reduce((common, { denominator }) => integerLcm(common, denominator), 1n);
}

export function clearDenominators(f: TermList<Rational>): {
  numerator: TermList<bigint>;
  denominator: bigint;
} {
  const denominator = commonDenominator(f);
  const numerator = mapTerms(f, Z, (c) =>
    c.denominator === denominator ? c.numerator : c.numerator * (denominator / c.denominator),
  );
  return { numerator, denominator };
}

export function restoreDenominator<E>(ring: Ring<E>, f: TermList<bigint>, denominator: bigint): TermList<E> {
  const image = mapTerms(f, ring, (c) => ring.fromInteger(c));
  return scaleTerms(image, unitInverse(ring, ring.fromInteger(denominator)));
}

/** The polynomials over Z if all are over Q and have no fractions, and otherwise as they are. */
export function inIntegersIfPossible(lists: readonly TermList<unknown>[]): readonly TermList<unknown>[] {
  const isIntegral = (f: TermList<unknown>): f is TermList<Rational> =>
    hasRing(f, Q) && f.coefficients.every(({ denominator }) => denominator === 1n);
  return lists.every(isIntegral) ? lists.map((f) => mapTerms(f, Z, (c) => c.numerator)) : lists;
}
