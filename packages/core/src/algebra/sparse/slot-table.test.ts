import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Z } from '../rings/integers.js';
import { parse } from '../../text/index.js';
import { heapProduct } from './heap-product.js';
import { polynomials, RINGS } from './polynomial.fixture.js';
import { Polynomial } from './polynomial.js';
import { tableProduct, tableQuotient } from './slot-table.js';

const NAMES = ['x', 'y', 'z'];
const RADICES = [7, 7, 7];
const textOf = (list) => list && new Polynomial(list, NAMES).toString();
const termsOf = (text) => parse(text, { over: Z, variables: NAMES }).list;

describe.each(RINGS)('a table over $name', (ring) => {
  const nonZero = polynomials(ring, NAMES, 3, 12).filter((f) => !f.isZero());

  it('multiplies as the heap does, and divides back', () => {
    fc.assert(
      fc.property(nonZero, nonZero, (f, g) => {
        const product = tableProduct(f.list, g.list, RADICES);
        expect(textOf(product)).toBe(textOf(heapProduct(f.list, g.list, RADICES)));
        expect(textOf(tableQuotient(product, g.list))).toBe(f.toString());
      }),
      { numRuns: 40 },
    );
  });
});

it('stays exact where the sums pass 2^53', () => {
  const [f, g] = ['94906265*(x + y + z + 1)', '94906263*(x + y + z + 1)'].map(termsOf);
  expect(textOf(tableProduct(f, g, RADICES))).toBe(textOf(termsOf('94906265*94906263*(x + y + z + 1)^2')));
});

it.each([
  ['x*y + 1', 'x + 1'],
  ['3*x*y + 3*y', '2*x + 2'],
  ['x + y', 'x*z + 1'],
  ['x*z + y*z^2 + y', 'y*z + y'],
])('does not divide %s by %s', (f, g) => {
  expect(tableQuotient(termsOf(f), termsOf(g))).toBeUndefined();
});
