import { Deadline, Polynomial, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { gridProduct } from './grid-product.js';

const polynomials = fc
  .array(
    fc.record({
      coefficient: fc.bigInt(-(2n ** 90n), 2n ** 90n),
      exponents: fc.tuple(fc.nat(40), fc.nat(2), fc.constant(0), fc.nat(3)),
    }),
    { minLength: 1 },
  )
  .map((terms) => Polynomial.fromTerms(Z, ['x', 'y', 'z', 'w'], terms))
  .filter((f) => !f.isZero());

it('multiplies on a grid as term by term', () => {
  fc.assert(
    fc.property(polynomials, polynomials, (f, g) => {
      expect(gridProduct(f, g, Deadline.NEVER).toString()).toBe(f.multiply(g).toString());
    }),
    { numRuns: 25, seed: 1 },
  );
});
