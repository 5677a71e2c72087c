import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Z } from '../rings/integers.js';
import { expectAgreement } from './agreement.fixture.js';
import { content, primitivePart } from './content.js';

const lists = fc.constantFrom(1n, 100n, 1n << 64n, 1n << 200n).chain((size) => {
  const coefficient = fc.oneof(fc.bigInt(-size, size), fc.constantFrom(-size, size));
  return fc.array(coefficient, { maxLength: 60, size: 'max' });
});
const polys = lists.map((list) => Z.polynomials.fromCoefficients(list)).filter((f) => !f.isZero());
const poly = (...coefficients) => Z.polynomials.fromIntegers(coefficients);

it('multiplies as the plain algorithm does', () => {
  fc.assert(
    fc.property(lists, lists, (a, b) => expectAgreement(Z, [a, b], (f, g) => [f.multiply(g), f.multiply(f)])),
  );
});

it('divides a product by its factor, and nothing near it', () => {
  fc.assert(
    fc.property(polys, polys, (a, b) => {
      expect(a.multiply(b).divideExactly(b).equals(a)).toBe(true);
      if (b.degree > 1 && b.coefficient(0) !== 0n)
        expect(a.multiply(b).add(poly(0, 1)).divideExactly(b)).toBeUndefined();
    }),
  );
});

it('finds a quotient with far larger coefficients than the dividend', () => {
  const [dividend, divisor] = [poly(-1, ...new Array(99).fill(0), 1).power(30), poly(-1, 1).power(30)];
  expect(dividend.divideExactly(divisor).equals(poly(...new Array(100).fill(1)).power(30))).toBe(true);
});

it('rejects a quotient that is whole at every power of two, but not as a polynomial', () => {
  const ones = poly(...new Array(30).fill(1));
  expect(ones.multiply(poly(2, ...new Array(28).fill(1), 2)).divideExactly(ones.scale(2n))).toBeUndefined();
});

it('finds the common factor of f·c and (f + 1)·c', () => {
  fc.assert(
    fc.property(polys, polys, (f, c) => {
      const positive = c.leadingCoefficient < 0n ? c.negate() : c;
      expect(
        f
          .multiply(c)
          .gcd(f.add(poly(1)).multiply(c))
          .equals(positive),
      ).toBe(true);
    }),
    { numRuns: 40 },
  );
});

it('gets past primes modulo which the gcd is too large', () => {
  const unlucky = 32003n * 1073741827n;
  const common = poly(5, 3);
  expect(
    poly(1, 1)
      .multiply(common)
      .gcd(poly(1n + unlucky, 1).multiply(common))
      .equals(common),
  ).toBe(true);
});

it('gives the content the sign of the leading coefficient', () => {
  expect(content(poly(4, 0, -6))).toBe(-2n);
  expect(primitivePart(poly(4, 0, -6)).coefficients()).toEqual([-2n, 0n, 3n]);
});
