import { Deadline, primeField, Random } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomIrreducibles } from './irreducibles.fixture.js';
import { finiteFieldSquareFree } from './square-free.js';

describe('square-free decomposition over a finite field', () => {
  it.each([2n, 3n, 5n, 65537n, 2n ** 61n - 1n])('groups irreducibles by multiplicity modulo %s', (p) => {
    const field = primeField(p);
    const ring = field.polynomials;
    const shapes = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 1, max: 28 })), {
      maxLength: 6,
    });
    const property = fc.property(shapes, fc.nat(), (shape, seed) => {
      const degrees = shape.map(([degree]) => degree);
      const factors = randomIrreducibles(field, degrees, new Random(seed));
      const multiplicities = factors.map((_, i) => shape[i][1]);
      const f = ring.product(factors.map((g, i) => g.power(multiplicities[i]))).negate();
      const expected = [...new Set(multiplicities)]
        .sort((a, b) => a - b)
        .map((m) => [ring.product(factors.filter((_, i) => multiplicities[i] === m)).coefficients(), m]);
      const parts = finiteFieldSquareFree(field, f, Deadline.NEVER);
      expect(parts.map((part) => [part.factor.coefficients(), part.multiplicity])).toEqual(expected);
    });
    fc.assert(property, { numRuns: 25 });
  });
});
