import { primeField, Random, standaloneRun } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MODULAR_FACTORERS } from './index.js';
import { randomIrreducibles, sortedText } from './irreducibles.fixture.js';

const ascending = (degrees: readonly number[]) => degrees.toSorted((a, b) => a - b);

describe.each(MODULAR_FACTORERS)('$name', (strategy) => {
  it.each([
    { p: 2n, maxDegree: 24, numRuns: 20 },
    { p: 3n, maxDegree: 16, numRuns: 20 },
    { p: 65537n, maxDegree: 8, numRuns: 12 },
    { p: 2n ** 31n + 11n, maxDegree: 6, numRuns: 10 },
    { p: 2n ** 127n - 1n, maxDegree: 5, numRuns: 5 },
  ])('recovers products of irreducibles, and their degrees, modulo $p', ({ p, maxDegree, numRuns }) => {
    const field = primeField(p);
    const degreeLists = fc.array(fc.integer({ min: 1, max: maxDegree }), { minLength: 1, maxLength: 9 });
    const property = fc.property(degreeLists, fc.nat(), (degrees, seed) => {
      const factors = randomIrreducibles(field, degrees, new Random(seed));
      const problem = { field, polynomial: field.polynomials.product(factors) };
      if (strategy.supports?.(problem) === false) return;
      expect(sortedText(strategy.factor(problem, standaloneRun(seed), {}))).toEqual(sortedText(factors));
      const pattern = strategy.pattern?.(problem, standaloneRun(seed), {});
      if (pattern) expect(ascending(pattern.degrees)).toEqual(ascending(factors.map((f) => f.degree)));
    });
    fc.assert(property, { numRuns });
  });

  it('splits x^101 - x into all linear polynomials', () => {
    const field = primeField(101);
    const { x } = field.polynomials;
    const linear = Array.from({ length: 101 }, (_, c) => field.polynomials.fromIntegers([c, 1]));
    const factors = strategy.factor({ field, polynomial: x.power(101).subtract(x) }, standaloneRun(), {});
    expect(sortedText(factors)).toEqual(sortedText(linear));
  });

  // Modulo p, the r-th cyclotomic polynomial has factors of one degree: the order of p modulo the prime r.
  it.each([
    { p: 2n, r: 257, order: 16 },
    { p: 2n, r: 263, order: 131 },
    { p: 3n, r: 167, order: 83 },
    { p: 2n ** 61n - 1n, r: 107, order: 53 },
  ])('splits the cyclotomic polynomial of index $r modulo $p into degree $order', ({ p, r, order }) => {
    expect(p ** BigInt(order) % BigInt(r)).toBe(1n);
    const field = primeField(p);
    const polynomial = field.polynomials.fromIntegers(new Array<number>(r).fill(1));
    if (strategy.supports?.({ field, polynomial }) === false) return;
    const factors = strategy.factor({ field, polynomial }, standaloneRun(), {});
    expect(factors.map((f) => f.degree)).toEqual(new Array<number>((r - 1) / order).fill(order));
    expect(field.polynomials.product(factors).equals(polynomial)).toBe(true);
  });
});
