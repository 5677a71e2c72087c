import { expect, it } from 'vitest';
import { createFactorizer } from './factorizer.js';
import { SUN_WANG_EXAMPLES } from './sun-wang-examples.js';

it.each(SUN_WANG_EXAMPLES.map((example, i) => ({ ...example, number: i + 1 })))(
  'example $number has dimension $dimension, and the factors that it was built from',
  ({ over, poly, dimension }) => {
    const { ring, factors } = createFactorizer().factor(poly, { over });
    expect(ring.dimension * factors.reduce((sum, { factor }) => sum + factor.totalDegree, 0)).toBe(dimension);
    expect(factors).toHaveLength(poly.split(')*(y').length);
  },
);
