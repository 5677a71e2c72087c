import type { Arguments, EventData, LocalFactorization, Parameter, Run } from '@polyfactor/core';
import { type Reach, testFactors } from '../factor-testing.js';
import { factorQuadratic } from '../quadratic-formula.js';
import { rationalTrial } from '../trial.js';
import { twoFactorPrecision } from '../two-factor-bound.js';
import { WorkLedger } from './work.js';

/** Says after each lifting step, short of the bound, which products to test, if any. */
export type Plan = (isWithinBudget: boolean) => Partial<Reach> | undefined;

/** A parameter of every detector that calls {@link search}. */
export const SUBSETS: Parameter = {
  description: 'The most subsets at one level; with more, the recombiner takes over',
  default: 2 ** 15,
  minimum: 0,
};

/** Lifts and tests until one of the three conditions of §3.5 holds, or the subsets grow too many. */
export function search(
  problem: LocalFactorization,
  makePlan: () => Plan,
  parameters: Arguments,
  run: Run,
): EventData['detection:stopped']['reason'] {
  const { place } = problem;
  const everything = { size: Infinity, degree: Infinity, subsets: Number(parameters.subsets) };
  const ledger = new WorkLedger(Number(parameters.share ?? Infinity));
  let plan: Plan | undefined;
  while (!problem.done) {
    const rest = problem.polynomial;
    if (rest.degree === 2 && problem.extract(factorQuadratic(rest))) return 'quadratic';
    plan ??= makePlan();
    const target = twoFactorPrecision(rest, place.prime);
    // Past the bound, more digits help only when a divisor was found that they would prove irreducible.
    for (let isStuck = false; problem.polynomial === rest;) {
      if (problem.precision < target || isStuck) {
        const step = problem.nextPrecision(isStuck ? problem.precision + place.wordPrecision : target);
        ledger.lift(problem, Math.max(step, Math.min(place.wordPrecision, target)));
      }
      const isExhaustive = problem.precision >= target;
      const reach = isExhaustive ? {} : plan(ledger.isWithinBudget);
      if (!reach) continue;
      const round = testFactors(problem, rationalTrial, { ...everything, ...reach }, run);
      ledger.charge(problem, round);
      if (round.gaveUp) return 'too many subsets';
      isStuck = isExhaustive && round.unproved.length > 0;
      const isSettled = isExhaustive && !isStuck && !problem.done;
      // All subsets of what is left have failed, which is a proof if its own bound is passed too.
      if (isSettled && problem.precision >= twoFactorPrecision(problem.polynomial, place.prime)) {
        if (problem.polynomial.degree > 2 && problem.extract([problem.polynomial])) return 'bound';
      }
    }
  }
  return 'degrees';
}
