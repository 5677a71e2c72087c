import type { Lift, Lifter, LiftProblem, Run } from '@polyfactor/core';
import { ResumableLift } from './resumable-lift.js';
import { halvingSchedule } from './schedule.js';
import { SimultaneousFactors } from './simultaneous-factors.js';

export const quadraticParallel: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'quadratic-parallel',
  description:
    'Lifts all factors and their lift basis at once, by nearly doubled exponents that end on the bound',
  citation:
    'Erickson, Monagan and Le, Univariate Polynomial Factorization in Maple via Combinatorial Trial Division',
  start: <E>(problem: LiftProblem<E>, run: Run): Lift<E> =>
    new ResumableLift(problem, halvingSchedule, (factors, start) => {
      const all = new SimultaneousFactors(problem.place, factors, start, run.deadline);
      return (f, steps) => {
        for (const precision of steps) all.doubleTo(f, precision);
        return all.factors;
      };
    }),
};
