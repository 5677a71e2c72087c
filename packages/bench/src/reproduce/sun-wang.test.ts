import { expect, it } from 'vitest';
import { countedCall } from './counted-call.js';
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

it("takes as many primes by each route on example 6, and far fewer than the 118 of Hadamard's bound", () => {
  const { over, poly } = SUN_WANG_EXAMPLES[5];
  const primes = ['charpoly', 'charpoly:minimal=true', 'trager'].map((extensionSplitter) =>
    countedCall(poly, over, { extensionSplitter }).counters.get('primes'),
  );
  expect(new Set(primes).size).toBe(1);
  expect(primes[0]).toBeLessThan(40);
});
