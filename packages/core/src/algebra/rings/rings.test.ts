import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { mod } from '../integers/arithmetic.js';
import { Z } from './integers.js';
import { primeField } from './prime-field.js';
import { primePlace } from './prime-place.js';
import { Q, rational } from './rationals.js';

const integers = fc.bigInt(-(1n << 300n), 1n << 300n);
const RINGS = [Z, Q, primeField(2), primeField(101), primeField(2n ** 61n - 1n), primePlace(5).ring(40)];

function expectRingLaws({ add, subtract, multiply, negate, equals, zero, one }, a, b, c) {
  const laws = [
    [add(a, b), add(b, a)],
    [add(add(a, b), c), add(a, add(b, c))],
    [add(a, zero), a],
    [add(a, negate(a)), zero],
    [subtract(add(a, b), b), a],
    [multiply(a, b), multiply(b, a)],
    [multiply(multiply(a, b), c), multiply(a, multiply(b, c))],
    [multiply(a, one), a],
    [multiply(a, add(b, c)), add(multiply(a, b), multiply(a, c))],
  ];
  expect(laws.findIndex(([left, right]) => !equals(left, right))).toBe(-1);
}

const operations = (call) =>
  Object.fromEntries(
    ['add', 'subtract', 'multiply', 'negate', 'equals'].map((name) => [name, (a, b) => call(name, a, b)]),
  );

describe.each(RINGS.map((ring) => [ring.name, ring]))('%s', (_, ring) => {
  const elements =
    ring === Q
      ? fc.tuple(integers, fc.bigInt(1n, 1n << 70n)).map(([n, d]) => rational(n, d))
      : integers.map((n) => ring.fromInteger(n));

  it('obeys the ring laws', () => {
    const arithmetic = { ...operations((name, a, b) => ring[name](a, b)), zero: ring.zero, one: ring.one };
    fc.assert(fc.property(elements, elements, elements, (a, b, c) => expectRingLaws(arithmetic, a, b, c)));
  });

  it('has polynomials that obey the ring laws', () => {
    const polys = fc
      .array(elements, { maxLength: ring === Q ? 4 : 15, size: 'max' })
      .map((list) => ring.polynomials.fromCoefficients(list));
    const arithmetic = {
      ...operations((name, a, b) => a[name](b)),
      zero: ring.polynomials.zero,
      one: ring.polynomials.one,
    };
    fc.assert(
      fc.property(polys, polys, polys, (a, b, c) => expectRingLaws(arithmetic, a, b, c)),
      { numRuns: 30 },
    );
  });

  it('divides a product by a factor that is no zero divisor', () => {
    fc.assert(
      fc.property(elements, elements, (a, b) => {
        const isZeroDivisor = ring.isZero(b) || (ring.name === 'Z/5^40' && b % 5n === 0n);
        expect(ring.divide(ring.multiply(a, b), b)).toEqual(isZeroDivisor ? undefined : a);
      }),
    );
  });
});

it('refuses a prime field of composite order', () => {
  expect(() => primeField(15)).toThrow(expect.objectContaining({ code: 'not-a-field' }));
});

it('moves polynomials between precisions as integer arithmetic does', () => {
  const precisions = fc.integer({ min: 1, max: 60 });
  const primes = fc.constantFrom(2n, 3n, 13n, 2887n, 8388593n, 8388617n);
  fc.assert(
    fc.property(primes, fc.array(integers), precisions, precisions, fc.nat(40), (p, list, from, to, k) => {
      const place = primePlace(p);
      const [source, target, power] = [from, to, k].map((exponent) => p ** BigInt(exponent));
      const f = place.reduce(Z.polynomials.fromCoefficients(list), from);
      const expected = (change) =>
        Z.polynomials.fromCoefficients(list.map((c) => change(mod(c, source)) % target)).coefficients();
      expect(place.resize(f, to).coefficients()).toEqual(expected((c) => c));
      expect(place.shiftUp(f, k, to).coefficients()).toEqual(expected((c) => c * power));
      expect(place.shiftDown(f, k, to).coefficients()).toEqual(expected((c) => c / power));
      expect(place.reduce(place.represent(f), from).equals(f)).toBe(true);
      expect(
        place
          .represent(f)
          .coefficients()
          .every((c) => -source < 2n * c && 2n * c <= source),
      ).toBe(true);
    }),
    { numRuns: 300 },
  );
});
