import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { BinaryPolyRing } from './binary-poly.js';
import { PlainPolyRing } from './plain-poly.js';
import type { Poly } from './poly.js';

const field = primeField(2);
const [packed, plain] = [new BinaryPolyRing(field), new PlainPolyRing(field)];

function randomBits(length: number, seed: number): bigint[] {
  const random = new Random(seed);
  return Array.from({ length }, (_, i) => (seed % 4 === 0 || i === length - 1 ? 1n : field.random(random)));
}

const lengths = fc.oneof(fc.nat(200), fc.constantFrom(1, 31, 32, 33, 63, 64, 65, 127, 128, 129, 256, 257));
const bits = fc.tuple(lengths, fc.nat()).map(([length, seed]) => randomBits(length, seed));

function agree(operation: (a: Poly<bigint>, b: Poly<bigint>, k: number) => Poly<bigint>[]): void {
  const property = fc.property(bits, bits, fc.nat(70), (a, b, k) => {
    const [actual, expected] = [packed, plain].map((ring) =>
      operation(ring.fromCoefficients(a), ring.fromCoefficients(b), k).map((f) => f.coefficients().join('')),
    );
    expect(actual).toEqual(expected);
  });
  fc.assert(property, { numRuns: 60 });
}

describe('bit-packed polynomials agree with plain ones', () => {
  it('in sums, products and squares', () => {
    agree((a, b) => [a.add(b), a.subtract(a), a.negate(), a.multiply(b), a.multiply(a), a.scale(0n)]);
  });

  it('in moving coefficients', () => {
    agree((a, b, k) => [a.slice(k), a.slice(k, b.degree + 1), a.shift(k), a.reverse(a.degree + k)]);
    agree((a, _, k) => [a.derivative(), a.inflate(k + 1), a.inflate(k + 1).deflate(k + 1)]);
  });

  it('in division', () => {
    agree((a, b) => (b.isZero() ? [] : [a.quotient(b), a.remainder(b), a.multiply(a).remainder(b)]));
  });

  it('in products modulo a polynomial', () => {
    agree((a, f, k) => (f.degree < 1 ? [] : [a, f.slice(k)].map((b) => f.asModulus().multiply(a, b))));
  });

  it('in gcds', () => {
    agree((a, b, k) => [a.gcd(b), a.multiply(b.slice(0, k)).gcd(b.slice(0, k).shift(3))]);
  });

  it('in combinations of rows', () => {
    agree((a, b, k) =>
      a.ring.rowCombiner(Array.from({ length: k + 1 }, (_, i) => b.slice(i).shift(5 * k)))(a),
    );
  });
});

describe('long bit-packed polynomials', () => {
  const asInteger = (f: Poly<bigint>) => BigInt(`0b0${f.coefficients().toReversed().join('')}`);

  it.each([
    [3072, 3072],
    [3073, 3073],
    [4100, 2090],
    [9000, 700],
    [13000, 12500],
  ])('multiply by shifts and sums, and divide back, at lengths %i and %i', (m, n) => {
    const [a, b] = [m, n + 1].map((seed, i) => packed.fromCoefficients(randomBits([m, n][i], 2 * seed + 1)));
    const left = asInteger(a);
    const expected = b.coefficients().reduce((sum, c, i) => sum ^ ((left * c) << BigInt(i)), 0n);
    expect(asInteger(a.multiply(b))).toBe(expected);
    const { quotient, remainder } = a.multiply(b).add(a.slice(1)).divRem(a);
    expect([quotient.equals(b), remainder.equals(a.slice(1))]).toEqual([true, true]);
  });

  it('keep a gcd over many calls to the kernel', () => {
    const [a, common] = [30000, 500].map((length) => packed.fromCoefficients(randomBits(length, 1)));
    const coprime = a.multiply(a.reverse()).add(packed.one);
    expect(a.multiply(common).gcd(coprime.multiply(common)).equals(common)).toBe(true);
  });
});
