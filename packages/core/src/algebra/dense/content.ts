import { abs } from '../integers/arithmetic.js';
import { integerGcd, integerLcm } from '../integers/gcd.js';
import type { Rational } from '../rings/rationals.js';
import type { Poly } from './poly.js';

/** The gcd of the coefficients of f in Z[x], with the sign of the leading one. */
export function content(f: Poly<bigint>): bigint {
  let common = abs(f.leadingCoefficient);
  for (let i = 0; i < f.degree && common !== 1n; i++) {
    if (f.coefficient(i) % common !== 0n) common = integerGcd(common, f.coefficient(i));
  }
  return f.leadingCoefficient < 0n ? -common : common;
}

/** f in Z[x] divided by its content, so that it leads with a positive coefficient. Zero stays zero. */
export function primitivePart(f: Poly<bigint>): Poly<bigint> {
  const common = content(f);
  return common === 1n ? f : f.ring.fromCoefficients(f.coefficients().map((c) => c / common));
}

/** Fractions over their least common denominator. */
export function clearFractions(fractions: readonly Rational[]): {
  numerators: bigint[];
  denominator: bigint;
} {
  const denominator = fractions.reduce((lcm, c) => integerLcm(lcm, c.denominator), 1n);
  return { numerators: fractions.map((c) => c.numerator * (denominator / c.denominator)), denominator };
}
