import { Z } from '@polyfactor/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { poly } from './integer/irreducibles.fixture.js';
import { log2RootBound } from './bounds.js';

it('bounds the roots, to within a factor of twice the degree', () => {
  const nonZero = fc.integer({ min: -1e6, max: 1e6 }).filter((n) => n !== 0);
  fc.assert(
    fc.property(fc.array(fc.tuple(nonZero, nonZero), { minLength: 2, maxLength: 8 }), (roots) => {
      const f = Z.polynomials.product(roots.map(([a, b]) => poly(a, b)));
      const largest = Math.log2(Math.max(...roots.map(([a, b]) => Math.abs(a / b))));
      expect(log2RootBound(f)).toBeGreaterThanOrEqual(largest);
      expect(log2RootBound(f)).toBeLessThan(largest + Math.log2(2 * f.degree));
    }),
  );
});
