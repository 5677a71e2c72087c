import { Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distinctIrreducibles } from '../integer/irreducibles.fixture.js';
import { localProblem } from '../integer/local.fixture.js';
import { zxPlugin } from '../plugin.js';
import { halvingSchedule } from './schedule.js';

const LIFTERS = zxPlugin.strategies.filter(({ role }) => role === 'lifter');
const precisions = fc.array(fc.integer({ min: 2, max: 150 }), { minLength: 2, maxLength: 4 });

function expectLifted(problem, atLeast) {
  const { place, polynomial, factors, precision } = problem;
  expect(precision).toBeGreaterThanOrEqual(atLeast);
  expect(factors.every((u) => u.leadingCoefficient === 1n)).toBe(true);
  expect(
    place.ring(precision).polynomials.product(factors).equals(place.reduce(polynomial, precision).monic()),
  ).toBe(true);
}

describe.each(LIFTERS.map((lifter) => [lifter.name, lifter]))('%s', (_, lifter) => {
  it('resumes at any precision, and after factors are dropped', () => {
    fc.assert(
      fc.property(
        distinctIrreducibles(5, 7, 20),
        fc.constantFrom(2, 3, 50, 5000),
        precisions,
        (factors, prime, targets) => {
          const { problem } = localProblem(Z.polynomials.product(factors), prime, lifter);
          targets.forEach((target, i) => {
            if (problem.done) return;
            problem.raise(target);
            expectLifted(problem, target);
            expect(problem.extract([factors[i]])).toBe(true);
          });
        },
      ),
      { numRuns: 60 },
    );
  });
});

it('reaches exponent 34 through 2, 3, 5, 9 and 17', () => {
  expect(halvingSchedule(1, 34)).toEqual([2, 3, 5, 9, 17, 34]);
});
