import { Deadline, mod, type Poly, primesFrom } from '@polyfactor/core';

/** The nearest integer, and on a tie the even one. */
export function roundToEven(value: number): number {
  const nearest = Math.round(value);
  return nearest - value === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

/**
 * Horner's rule modulo p. A division costs several steps, so it waits until the next step could pass 2^51.
 * With `Poly.evaluate` the estimate takes nearly twice as long, which outweighs what early detection saves.
 */
function valueAt(coefficients: readonly number[], x: number, p: number): number {
  const limit = 2 ** 51 / p;
  let value = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    value = value * x + coefficients[i];
    if (value > limit) value -= p * Math.floor(value / p);
  }
  return value - p * Math.floor(value / p);
}

/** The number of roots of f in GF(p), or `undefined` if one of them is multiple. */
function countSimpleRoots(f: Poly<bigint>, prime: bigint): number | undefined {
  const p = Number(prime);
  const coefficients = f.coefficients().map((c) => Number(mod(c, prime)));
  const derivative = coefficients.slice(1).map((c, i) => (c * (i + 1)) % p);
  let roots = 0;
  for (let x = 0; x < p; x++) {
    if (valueAt(coefficients, x, p) !== 0) continue;
    if (valueAt(derivative, x, p) === 0) return undefined;
    roots++;
  }
  return roots;
}

/**
 * Estimates how many irreducible factors a square-free f in Z[x] has (Collins and Encarnación, §3.1). Each has
 * one root modulo a prime on average, so this is the rounded mean over the first usable primes from 3 on.
 */
export function estimateFactorCount(
  f: Poly<bigint>,
  primes: number = 25,
  deadline: Deadline = Deadline.NEVER,
): number {
  let [used, skipped, roots] = [0, 0, 0];
  for (const candidates = primesFrom(3n); used < primes; deadline.check()) {
    const prime = candidates.next().value;
    const count = f.leadingCoefficient % prime === 0n ? undefined : countSimpleRoots(f, prime);
    if (count !== undefined) [used, roots] = [used + 1, roots + count];
    // With a repeated linear factor, no prime would ever do.
    else if (++skipped === primes && (f.isZero() || f.gcd(f.derivative(), deadline).degree > 0)) {
      throw new RangeError('the number of factors is estimated only for a square-free polynomial');
    }
  }
  return roundToEven(roots / primes);
}
