import { integerLcm } from '../integers/gcd.js';
import { Z } from '../rings/integers.js';
import type { Rational } from '../rings/rationals.js';
import { type Ring, unitInverse } from '../rings/ring.js';
import { mapTerms, scaleTerms, type TermList } from './term-list.js';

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
