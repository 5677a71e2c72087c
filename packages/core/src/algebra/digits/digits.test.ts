import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { withArithmetic } from '../../kernels/arithmetic.js';
import { resetKernels } from '../../kernels/kernel.js';
import { Z } from '../rings/integers.js';
import { primePlace } from '../rings/prime-place.js';
import { digitArithmetic, plainDigits } from './plain.js';

const overZ = (f) => Z.polynomials.fromCoefficients(f.coefficients());
const coefficients = fc.array(fc.bigInt(-(2n ** 200n), 2n ** 200n), { minLength: 1, maxLength: 6 });
const operation = fc.record({
  kind: fc.constantFrom('add', 'product', 'product', 'push', 'push', 'drop', 'drop', 'reset'),
  values: coefficients,
  precision: fc.integer({ min: 1, max: 9 }),
  at: fc.nat(3),
});

describe.each([
  ['in place', digitArithmetic],
  ['plain', plainDigits],
])('digits %s', (_, arithmeticAt) => {
  it.each([2, 3, 2903, 8388593, 2 ** 31 - 1])('agree with the integers at %i', (p) => {
    const place = primePlace(p);
    const [word, digits] = [place.wordPrecision, arithmeticAt(place)];
    const q = place.modulus(word);
    const image = (values, precision) => place.reduce(Z.polynomials.fromCoefficients(values), precision);
    const check = (operations) => {
      const start = image([-1n, 5n, 0n, -7n, 2n, 1n], 2 * word);
      const [string, sum] = [digits.string(start, 2), digits.accumulator(10)];
      let [a, expected] = [overZ(start), Z.polynomials.zero];
      for (const { kind, values, precision, at } of operations) {
        const f = image(values, kind === 'push' ? word : precision);
        if (kind === 'reset') resetKernels();
        else if (kind === 'push') {
          a = a.add(overZ(f).scale(q ** BigInt(string.length)));
          string.push(f);
        } else if (kind === 'drop') {
          sum.dropDigit();
          expected = Z.polynomials.fromCoefficients(expected.coefficients().map((c) => c / q));
        } else {
          if (kind === 'add') sum.add(f, at);
          else sum.addProduct(string, f, at);
          expected = expected.add((kind === 'add' ? overZ(f) : overZ(f).multiply(a)).scale(q ** BigInt(at)));
        }
        expect(sum.lowestDigit().equals(place.reduce(expected, word))).toBe(true);
        expect(string.toPoly(7 * precision).equals(place.reduce(a, 7 * precision))).toBe(true);
      }
    };
    fc.assert(fc.property(fc.array(operation, { maxLength: 60, size: 'max' }), check), { numRuns: 15 });
  });
});

describe('digits in place', () => {
  const place = primePlace(8388593);
  const q = place.prime;
  const largest = (length, precision) =>
    place.reduce(Z.polynomials.fromIntegers(Array(length).fill(-1)), precision);

  function expectSum(sum, expected, digits) {
    for (let i = 0n; i < digits; i++, sum.dropDigit()) {
      expect(sum.lowestDigit().coefficients()).toEqual(
        place
          .reduce(Z.polynomials.fromCoefficients(expected.coefficients().map((c) => c / q ** i)), 1)
          .coefficients(),
      );
    }
  }

  it.each([
    ['fast', 300, 1000],
    ['fast', 500, 3],
    ['classical', 500, 600],
  ])('carry before 64 bits overflow: %s, %i terms, %i times', (arithmetic, length, times) => {
    const [a, b] = [largest(length, 2), largest(length, 1)];
    const [string, sum] = [place.digits.string(a, 2), place.digits.accumulator(2 * length)];
    withArithmetic(arithmetic, () => {
      for (let i = 0; i < times; i++) sum.addProduct(string, b);
    });
    expectSum(sum, overZ(a).multiply(overZ(b)).scale(BigInt(times)), 6);
  });

  it('survive being moved out of the memory by others', () => {
    const f = largest(200, 30);
    const sums = Array.from({ length: 40 }, () => place.digits.accumulator(199));
    for (let round = 0; round < 3; round++) for (const sum of sums) sum.add(f);
    for (const sum of [sums[0], sums[39]]) expectSum(sum, overZ(f).scale(3n), 32);
  });

  it('refuse a term of too high a degree', () => {
    expect(() => place.digits.accumulator(3).add(largest(5, 1))).toThrow('degree 4 does not fit');
  });
});
