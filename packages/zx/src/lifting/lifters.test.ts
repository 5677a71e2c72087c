import { Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distinctIrreducibles } from '../integer/irreducibles.fixture.js';
import { localProblem } from '../integer/local.fixture.js';
import { LIFTERS } from './index.js';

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
        fc.constantFrom(2, 3, 50, 5000, 2 ** 24),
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
      { numRuns: 30 },
    );
  });
});

it('gives identical factors under every lifter', () => {
  fc.assert(
    fc.property(
      distinctIrreducibles(4, 6, 40),
      fc.constantFrom(2, 3, 50, 5000),
      fc.integer({ min: 2, max: 120 }),
      (factors, prime, target) => {
        const [first, ...others] = LIFTERS.map((lifter) => {
          const { problem } = localProblem(Z.polynomials.product(factors), prime, lifter);
          problem.raise(target);
          return problem.factors.map((u) => problem.place.resize(u, target).coefficients());
        });
        for (const other of others) expect(other).toEqual(first);
      },
    ),
    { numRuns: 30 },
  );
});

it.each([
  ['quadratic', [2, 4, 8, 16, 32, 34]],
  ['quadratic-parallel', [2, 3, 5, 9, 17, 34]],
  ['wang-linear', [5, 10, 15, 20, 25, 30, 35]],
  ['collins-encarnacion', [5, 10, 15, 20, 25, 30, 35]],
])('%s reaches 19^34 by the exponents %j', (name, exponents) => {
  const lifter = LIFTERS.find((candidate) => candidate.name === name);
  const { problem } = localProblem(Z.polynomials.fromIntegers([1, 0, -10, 0, 1]), 19, lifter);
  const reached = [];
  while (problem.precision < 34) {
    problem.raise(problem.nextPrecision(34));
    expectLifted(problem, 2);
    reached.push(problem.precision);
  }
  expect(reached).toEqual(exponents);
});
