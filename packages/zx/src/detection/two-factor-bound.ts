import { integerRoot, log2, type Poly } from '@polyfactor/core';
import { precisionFor } from '../bounds.js';

/** In bits: far more than the rounding error of a logarithm. */
const MARGIN = 1e-3;

function ceilingQuotient(a: bigint, b: bigint): bigint {
  return (a + b - 1n) / b;
}

/**
 * The two-factor lifting bound of Collins and Encarnación, (3.2) at t = 2, for a degree of 3 or more. If f is a
 * product of two polynomials, one of them has a height h with 2h² at most this (Beauzamy, Trevisan and Wang), so
 * rational reconstruction finds it at any larger modulus.
 */
export function twoFactorBound(f: Poly<bigint>): bigint {
  const n = BigInt(f.degree);
  let [binomial, squaredWeightedNorm] = [1n, 0n];
  f.coefficients().forEach((c, i) => {
    squaredWeightedNorm += ceilingQuotient(c * c, binomial);
    binomial = (binomial * (n - BigInt(i))) / BigInt(i + 1);
  });
  const weightedNorm = integerRoot(squaredWeightedNorm - 1n, 2) + 1n;
  return ceilingQuotient((6n * weightedNorm) << (n + 1n), 5n * integerRoot(n ** 3n, 4));
}

/**
 * A precision whose modulus exceeds the two-factor lifting bound of Collins and Encarnación, (3.2), for an f of degree
 * 3 or more. There, rational reconstruction finds some proper factor of a reducible f.
 */
export function twoFactorPrecision(f: Poly<bigint>, prime: bigint): number {
  return precisionFor(prime, log2(twoFactorBound(f)) + MARGIN);
}
