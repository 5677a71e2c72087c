import type { Lift, Lifter, LiftProblem, Run } from '@polyfactor/core';
import { FactorChain } from './factor-chain.js';
import { ResumableLift } from './resumable-lift.js';
import { doublingSchedule } from './schedule.js';

export const quadratic: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'quadratic',
  description: 'The classical method: splits off one factor at a time, and doubles its precision to the end',
  citation:
    'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §2, after Musser',
  start: <E>(problem: LiftProblem<E>, run: Run): Lift<E> =>
    new ResumableLift(problem, doublingSchedule, (factors, precision) => {
      const chain = new FactorChain(problem.place, factors, precision);
      return (f, steps) => chain.lift(f, steps, run.deadline);
    }),
};
