import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { primesFrom } from '../integers/primes.js';
import { MAX_PRODUCT_LENGTH } from '../../kernels/multiword.js';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { Residues } from '../rings/residues.js';
import { MultiwordPolyRing } from './multiword-poly.js';
import { PlainPolyRing } from './plain-poly.js';
import type { Poly } from './poly.js';

/** For a seed that is a multiple of 3, every coefficient is m − 1. */
function residues(m: bigint, length: number, seed: number): bigint[] {
  const random = new Random(seed);
  return Array.from({ length }, () => (seed % 3 === 0 ? m - 1n : random.bigintBelow(m)));
}

const primeAfter = (n: bigint) => primesFrom(n).next().value;

// 2p fills two limbs just below 2^55 and three just below 2^83. More than 16 limbs take several batches.
describe.each([
  { name: 'just above 2^31', p: primeAfter(2n ** 31n), longest: 140, numRuns: 20 },
  { name: 'just below 2^55', p: primeAfter(2n ** 55n - 1000n), longest: 140, numRuns: 20 },
  { name: 'just above 2^55', p: primeAfter(2n ** 55n), longest: 70, numRuns: 12 },
  { name: 'just below 2^83', p: primeAfter(2n ** 83n - 1000n), longest: 70, numRuns: 12 },
  { name: '2^255 - 19', p: 2n ** 255n - 19n, longest: 70, numRuns: 8 },
  { name: '2^1279 - 1', p: 2n ** 1279n - 1n, longest: 33, numRuns: 4 },
])('polynomials on limbs agree with plain ones, for p $name,', ({ p, longest, numRuns }) => {
  const field = primeField(p);
  const rings = [new MultiwordPolyRing(field), new PlainPolyRing(field)];
  const edges = [1, 2, 8, 9, 16, 17, 32, 33, 64, 65, 66, 128, 129].filter((length) => length <= longest);
  const coefficients = fc
    .tuple(fc.oneof(fc.nat(longest), fc.constantFrom(...edges)), fc.nat())
    .map(([length, seed]) => residues(p, length, seed));

  function agree(operation: (a: Poly<bigint>, b: Poly<bigint>) => Poly<bigint>[]): void {
    const property = fc.property(coefficients, coefficients, (a, b) => {
      const [actual, expected] = rings.map((ring) =>
        operation(ring.fromCoefficients(a), ring.fromCoefficients(b)).map((f) => f.coefficients().join()),
      );
      expect(actual).toEqual(expected);
    });
    fc.assert(property, { numRuns });
  }

  it('in sums and products', () => {
    agree((a, b) => [a.add(b), a.subtract(b), a.subtract(a), a.scale(p - 1n), a.multiply(b), a.multiply(a)]);
  });

  it('in division', () => {
    agree((a, b) => (b.isZero() ? [] : [a.quotient(b), a.remainder(b), a.shift(30).remainder(b)]));
  });

  it('in gcds', () => {
    agree((a, b) => [a.gcd(b), a.multiply(b.slice(0, 5)).gcd(b.slice(0, 5).shift(9))]);
  });

  it('in products modulo a polynomial', () => {
    agree((a, f) => {
      if (f.degree < 1) return [];
      const modulus = f.asModulus();
      const full = f.slice(0, f.degree);
      const times = modulus.multiplier(a);
      return [modulus.multiply(a, full), modulus.multiply(full, full), times(full), times(a.ring.zero)];
    });
  });

  it('in combinations of rows', () => {
    agree((a, b) => a.ring.rowCombiner([b.slice(3), ...new Array<Poly<bigint>>(b.degree + 1).fill(b)])(a));
  });
});

describe('the largest sums on limbs', () => {
  const ringModulo = (m: bigint) =>
    new Residues(`Z/${m}`, m, (base) => new MultiwordPolyRing(base)).polynomials;

  it.each([
    { bits: 55, length: MAX_PRODUCT_LENGTH / 2 + 1 },
    { bits: 3359, length: 20 },
    { bits: 3359, length: 300 },
  ])('do not overflow for $length coefficients of $bits ones', ({ bits, length }) => {
    const m = 2n ** BigInt(bits) - 1n;
    const ring = ringModulo(m);
    const f = ring.fromCoefficients(residues(m, length, 0));
    const triangle = Array.from({ length: 2 * length - 1 }, (_, i) => Math.min(i + 1, 2 * length - 1 - i));
    expect(m).toBeLessThan(MultiwordPolyRing.LIMIT);
    expect(f.multiply(f).equals(ring.fromIntegers(triangle))).toBe(true);
    const [sum] = ring.rowCombiner(new Array<Poly<bigint>>(length).fill(f.slice(0, 2)))(f);
    expect(sum.coefficients()).toEqual([BigInt(length), BigInt(length)]);
  });
});
