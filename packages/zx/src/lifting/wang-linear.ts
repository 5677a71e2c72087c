import {
  digitArithmetic,
  type DigitString,
  type Lift,
  type Lifter,
  type LiftProblem,
  type Place,
  type Poly,
  type Run,
} from '@polyfactor/core';
import { type Advance, ResumableLift } from './resumable-lift.js';
import { doublingSchedule, linearSchedule } from './schedule.js';
import { SimultaneousFactors } from './simultaneous-factors.js';

/**
 * Lifts quadratically to q, the highest power of p in a word, and then from q^j to q^(j+1). The lift basis stays
 * modulo q, and each step multiplies all the factors out again for the residue (2.4).
 */
function prepare<E>(place: Place<E>, factors: readonly Poly<E>[], from: number, run: Run): Advance<E> {
  const word = place.wordPrecision;
  const all = new SimultaneousFactors(place, factors, from, run.deadline);
  let solve: ((u: Poly<E>) => Poly<E>[]) | undefined;
  let strings: DigitString<E>[] | undefined;
  return (f, steps) => {
    if (steps[0] === word) for (const step of doublingSchedule(from, word)) all.doubleTo(f, step);
    if (steps.at(-1) === word) return all.factors;
    solve ??= all.solver(word);
    const known = (strings ??= all.factors.map((a) =>
      digitArithmetic(place).string(a, Math.max(1, from / word)),
    ));
    for (const precision of steps.filter((step) => step > word)) {
      const product = place.ring(precision).polynomials.product(known.map((a) => a.toPoly(precision)));
      // The lower digits of the product are those of f, so nothing is borrowed.
      const [wanted, present] = [f, product].map((g) => place.shiftDown(g, precision - word, word));
      solve(wanted.subtract(present)).forEach((z, i) => known[i].push(z));
    }
    return known.map((a) => a.toPoly(steps[steps.length - 1]));
  };
}

export const wangLinear: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'wang-linear',
  description: 'Adds one word to all factors at each step, from the residue of their whole product',
  citation:
    'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §2.1, after Wang',
  start: <E>(problem: LiftProblem<E>, run: Run): Lift<E> =>
    new ResumableLift(problem, linearSchedule(problem.place.wordPrecision), (factors, from) =>
      prepare(problem.place, factors, from, run),
    ),
};
