import type { Lift, Lifter, LiftProblem, Run } from '@polyfactor/core';
import { ResumableLift } from './resumable-lift.js';
import { doublingSchedule, linearSchedule } from './schedule.js';
import { SimultaneousFactors } from './simultaneous-factors.js';

/**
 * Goes from q^j to q^(j+1), for q the highest power of p in a word. The lift basis stays modulo q, and each
 * step multiplies all the factors out again for the residue (2.4).
 */
function start<E>(problem: LiftProblem<E>, run: Run): Lift<E> {
  const word = problem.place.wordPrecision;
  return new ResumableLift(problem, linearSchedule(word), (factors, from) => {
    const all = new SimultaneousFactors(problem.place, factors, from, run.deadline);
    return (f, steps) => {
      for (const precision of steps) {
        if (precision > word) all.liftTo(f, precision, word);
        else for (const step of doublingSchedule(1, word)) all.doubleTo(f, step);
      }
      return all.factors;
    };
  });
}

export const wangLinear: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'wang-linear',
  description: 'Adds one word to all factors at each step, from the residue of their whole product',
  citation:
    'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §2.1, after Wang',
  start,
};
