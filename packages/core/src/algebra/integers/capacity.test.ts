import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Deadline } from '../../deadline.js';
import { integerQuotient } from '../dense/integer-division.js';
import { integerProduct } from '../dense/kronecker.js';
import { combineRows } from '../lattice/truncated-lll.js';
import { engineHolds } from './capacity.js';

const entry = fc.bigInt(-(2n ** 70n), 2n ** 70n);
const coefficients = fc.array(entry, { minLength: 1, maxLength: 80, size: 'max' }).map((c) => [...c, 3n]);
const capacity = fc.integer({ min: 1, max: 9000 }).map((most) => (bits) => bits <= most);

describe('where bigint is short', () => {
  it('finds the limit of this engine', () => {
    expect([2 ** 10, 2 ** 21, 2 ** 31].map(engineHolds)).toEqual([true, true, false]);
  });

  it('multiplies and divides polynomials in pieces', () => {
    fc.assert(
      fc.property(coefficients, coefficients, capacity, (a, b, holds) => {
        const product = integerProduct(a, b);
        expect(integerProduct(a, b, holds)).toEqual(product);
        expect(integerQuotient(product, b, holds)).toEqual(a);
        expect(integerQuotient(product.with(1, product[1] + 1n), b, holds)).toBeUndefined();
      }),
    );
  });

  it('combines rows a few columns at a time', () => {
    const rows = [
      [1n, -2n, 3n, 2n ** 70n, 0n],
      [5n, 6n, -7n, 1n, -1n],
    ];
    expect(combineRows([Float64Array.of(2, -1)], rows, Deadline.NEVER, (bits) => bits < 100)).toEqual([
      [-3n, -10n, 13n, 2n ** 71n - 1n, 1n],
    ]);
  });
});
