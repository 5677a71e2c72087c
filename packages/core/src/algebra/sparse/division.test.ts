import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { polynomials, RINGS } from './polynomial.fixture.js';

describe.each(RINGS)('division over $name', (ring) => {
  it.each([[['x']], [['x', 'y', 'z']]])('in %j leaves a remainder that cannot be reduced', (variables) => {
    const divisors = polynomials(ring, variables, 2, 3).filter((g) => !g.isZero());
    fc.assert(
      fc.property(polynomials(ring, variables, 5, 6), divisors, (f, g) => {
        const { quotient, remainder } = f.divRem(g);
        const [{ exponents: lead }] = g.terms();
        expect(String(quotient.multiply(g).add(remainder))).toBe(String(f));
        expect(remainder.terms().filter(({ exponents }) => exponents.every((e, v) => e >= lead[v]))).toEqual(
          [],
        );
        expect(String(f.multiply(g).divide(g))).toBe(String(f));
      }),
      { numRuns: 25 },
    );
  });
});
