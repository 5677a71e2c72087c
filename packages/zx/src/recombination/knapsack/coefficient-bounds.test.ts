import { log2, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CoefficientBounds } from './coefficient-bounds.js';

const coefficient = fc
  .tuple(fc.bigInt(-9n, 9n), fc.constantFrom(0n, 0n, 1n, 20n, 300n, 5000n))
  .map(([digit, shift]) => digit << shift);
const end = coefficient.filter((c) => c !== 0n);
const polynomial = fc
  .tuple(end, fc.array(coefficient, { maxLength: 8 }), end)
  .map(([constant, middle, lead]) => Z.polynomials.fromCoefficients([constant, ...middle, lead]));

describe('the bounds on f·g′/g', () => {
  it('hold for each coefficient and each factor, f itself included', () => {
    fc.assert(
      fc.property(polynomial, polynomial, (g, h) => {
        const f = g.multiply(h);
        const bounds = new CoefficientBounds(f);
        for (const image of [g.derivative().multiply(h), f.derivative()]) {
          image.coefficients().forEach((c, k) => expect(log2(c)).toBeLessThanOrEqual(bounds.log2Bound(k)));
        }
      }),
      { numRuns: 300 },
    );
  });

  it('stay near the neighbouring coefficients of f, far below its norm', () => {
    const f = Z.polynomials.fromIntegers([1, 1]).power(200);
    const bounds = new CoefficientBounds(f);
    for (const k of [0, 1, 5, 194, 198]) {
      expect(bounds.log2Bound(k)).toBeLessThan(log2(f.coefficient(k + 1)) + 16);
    }
  });
});
