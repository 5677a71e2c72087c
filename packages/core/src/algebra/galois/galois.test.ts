import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { PlainPolyRing } from '../dense/plain-poly.js';
import { resetKernels } from '../../kernels/kernel.js';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { ringPower } from '../rings/ring.js';
import { galoisField, standardModulus, ZeroDivisorError } from './index.js';

const fieldOf = (p, k) => galoisField(primeField(p), standardModulus(primeField(p), k).coefficients());

it.each([
  [2, 2, 'a^2 + a + 1'],
  [2, 6, 'a^6 + a^4 + a^3 + a + 1'],
  [2, 8, 'a^8 + a^4 + a^3 + a^2 + 1'],
  [2, 20, 'a^20 + a^10 + a^9 + a^7 + a^6 + a^5 + a^4 + a + 1'],
  [3, 2, 'a^2 + 2*a + 2'],
  [3, 6, 'a^6 + 2*a^4 + a^2 + 2*a + 2'],
  [5, 4, 'a^4 + 4*a^2 + 4*a + 2'],
  [7, 3, 'a^3 + 6*a^2 + 4'],
  [101, 2, 'a^2 + 97*a + 2'],
])('GF(%d^%d) has the Conway polynomial %s', (p, k, modulus) => {
  expect(fieldOf(p, k).name).toBe(`GF(${p})[a]/(${modulus})`);
});

it('takes the first irreducible polynomial above 2^20 elements', () => {
  expect(fieldOf(2, 128).name).toBe('GF(2)[a]/(a^128 + a^7 + a^2 + a + 1)');
  expect(fieldOf(2n ** 127n - 1n, 2).name).toContain('(a^2 + 1)');
});

it('reports a zero divisor', () => {
  const ring = galoisField(primeField(5), [4n, 0n, 1n]);
  expect(() => ring.inverse(ring.fromCoordinates([1n, 1n]))).toThrow(ZeroDivisorError);
});

it('keeps the tables of two small fields apart, and survives a restart of the kernels', () => {
  const squares = [fieldOf(2, 4), fieldOf(3, 3)].map(({ polynomials, symbols, one }) => {
    const f = polynomials.fromCoefficients([symbols.get('a'), one]);
    return () =>
      f
        .multiply(f.shift(1))
        .coefficients()
        .map((c) => polynomials.base.format(c))
        .join();
  });
  const expected = ['0,a^2,0,1', '0,a^2,2*a,1'];
  expect(squares.map((square) => square())).toEqual(expected);
  resetKernels();
  expect(squares.map((square) => square())).toEqual(expected);
});

describe.each([
  [2n, 8],
  [2n, 2],
  [2n, 16],
  [2n, 17],
  [2n, 33],
  [3n, 5],
  [3n, 10],
  [17n, 3],
  [251n, 2],
  [257n, 2],
  [7n, 1],
  [65537n, 17],
  [2n ** 31n - 1n, 6],
  [2n ** 61n - 1n, 3],
])('GF(%d^%d)', (p, k) => {
  const field = fieldOf(p, k);
  const plain = new PlainPolyRing(field);
  const lengths = fc.integer({ min: 0, max: 24 });
  // Digits of p − 1 are the overflow edge.
  const top = field.fromCoordinates(new Array(k).fill(p - 1n));
  const draw = (length, random) =>
    Array.from({ length }, () => [top, field.zero, field.random(random)][Math.min(2, random.below(5))]);
  const text = (f) => f.coefficients().map((c) => field.format(c));

  it('has inverses, and a^q = a', () => {
    const a = field.add(top, field.random(new Random(2)));
    expect(ringPower(field, a, field.order).equals(a)).toBe(true);
    expect(field.multiply(top, field.inverse(top)).equals(field.one)).toBe(true);
  });

  it('adds and multiplies as residues do', () => {
    const random = new Random(4);
    const [left, right] = [draw(50, random), draw(50, random)];
    left.forEach((a, i) => {
      expect(field.add(a, right[i]).equals(a.add(right[i]))).toBe(true);
      expect(field.multiply(a, right[i]).equals(field.modulus.multiply(a, right[i]))).toBe(true);
    });
  });

  it('agrees with the generic algorithms on polynomials', () => {
    const operations = [
      (a, b) => a.multiply(b),
      (a) => a.multiply(a),
      (a, b) => a.multiplySlice(b, 3, 9),
      (a, b) => a.subtract(b).shift(2).slice(1, 7),
      (a, b) => a.scale(b.coefficient(0)),
      (a) => a.multiplySlice(a, 3, 40),
      (a, b) => a.ring.constant(a.evaluate(b.coefficient(1))),
      (a, b) =>
        a.weigh(
          b,
          new Uint32Array(24).map((_, i) => (7 * i) % 13),
        ),
      (a, b) => {
        const { sums, last } = a.collectPowers(
          b,
          new Uint32Array(24).map((_, i) => i % 5),
          5,
          3,
        );
        return a.ring.concatenate([...sums, last], 30);
      },
      (a, b) =>
        a.pointwise(b).collect(
          new Uint32Array(24).map((_, i) => i % 3),
          3,
        ),
      (a, b) => (b.isZero() ? b : a.quotient(b).shift(30).add(a.remainder(b))),
      (a, b) => a.multiply(b.slice(0, 3)).gcd(b.multiply(b.slice(0, 3))),
      (a, b) =>
        a.ring
          .rowCombiner([a, b, a.slice(2)])(b)
          .reduce((sum, row) => sum.shift(30).add(row), a),
    ];
    fc.assert(
      fc.property(lengths, lengths, fc.nat(), (m, n, seed) => {
        const random = new Random(seed);
        const [a, b] = [draw(m, random), draw(n, random)];
        for (const operation of operations) {
          const [fast, slow] = [field.polynomials, plain].map((ring) =>
            text(operation(ring.fromCoefficients(a), ring.fromCoefficients(b))),
          );
          expect(fast).toEqual(slow);
        }
      }),
      { numRuns: 8 },
    );
  });

  it('divides long polynomials, by transforms and by Newton', () => {
    const random = new Random(3);
    const [a, b, r] = (field.order <= 2 ** 16 ? [1400 * k, 1300 * k, 100] : [130, 120, 100]).map((length) =>
      field.polynomials.fromCoefficients([...draw(length, random), top]),
    );
    const { quotient, remainder } = a.multiply(b).add(r).divRem(b);
    expect([quotient.equals(a), remainder.equals(r)]).toEqual([true, true]);
  });
});
