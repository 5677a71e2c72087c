import {
  type Accumulator,
  digitArithmetic,
  type DigitString,
  type Lift,
  type Lifter,
  type LiftProblem,
  type Place,
  type Poly,
  type Run,
} from '@polyfactor/core';
import { FactorChain } from './factor-chain.js';
import type { Corrections, FactorPair } from './factor-pair.js';
import { type Advance, ResumableLift } from './resumable-lift.js';
import { doublingSchedule, linearSchedule } from './schedule.js';

/**
 * One factor A and the product B of the later ones, modulo q^j. They split C, of which they need only the next
 * q-adic digit D. No step multiplies A by B: the excess W = (A·B − C mod q^j)/q^j is kept instead, so that the
 * residue is U = D − W. This is the recurrence (2.1), with W for V + q^(j−2)·Y·Z.
 */
class DigitPair<E> {
  readonly a: DigitString<E>;
  readonly b: DigitString<E>;
  private readonly excess: Accumulator<E>;
  private readonly solve: (u: Poly<E>) => Corrections<E>;

  constructor(place: Place<E>, pair: FactorPair<E>, j: number) {
    const digits = digitArithmetic(place);
    this.a = digits.string(pair.h, j);
    this.b = digits.string(pair.g, j);
    this.solve = pair.solver(place.wordPrecision);
    this.excess = digits.accumulator(pair.g.degree + pair.h.degree);
    this.excess.addProduct(this.a, pair.g);
    for (let i = 0; i < j; i++) this.excess.dropDigit();
  }

  /** Takes in the next digit of C, and returns Y, the next digit of B. */
  step(digit: Poly<E>): Poly<E> {
    const { a, b, excess } = this;
    const { deltaG: y, deltaH: z } = this.solve(digit.subtract(excess.lowestDigit())); // (2.2)
    // The new A is the old one plus q^j·Z, so A·Y brings the term Y·Z with it.
    a.push(z);
    excess.addProduct(a, y);
    excess.addProduct(b, z);
    b.push(y);
    // The lowest digit is now D, so rounding down takes D away.
    excess.dropDigit();
    return y;
  }
}

/** Lifts quadratically to q, the highest power of p in a word, and then by one q-adic digit of f at a time. */
function prepare<E>(place: Place<E>, factors: readonly Poly<E>[], from: number, run: Run): Advance<E> {
  const word = place.wordPrecision;
  const chain = new FactorChain(place, factors, from);
  let pairs: DigitPair<E>[] | undefined;
  return (f, steps) => {
    const atWord = steps[0] === word && chain.lift(f, doublingSchedule(from, word), run.deadline);
    if (atWord && steps.length === 1) return atWord;
    pairs ??= chain.pairs.map((pair) => new DigitPair(place, pair, Math.max(1, from / word)));
    // A pair takes all its steps before the next begins, so that its digits stay in the cache.
    let digits = steps.filter((step) => step > word).map((step) => place.shiftDown(f, step - word, word));
    for (const pair of pairs) {
      run.deadline.check();
      digits = digits.map((digit) => pair.step(digit));
    }
    const lifted = [...pairs.map(({ a }) => a), pairs[pairs.length - 1].b];
    return chain.asGiven(lifted.map((a) => a.toPoly(steps[steps.length - 1])));
  };
}

export const collinsEncarnacion: Lifter = {
  role: 'lifter',
  rings: ['Z', 'GF(q)[t]'],
  name: 'collins-encarnacion',
  description: 'Adds one word to all factors at each step, from q-adic digits and with no whole product',
  citation: 'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §2',
  start: <E>(problem: LiftProblem<E>, run: Run): Lift<E> =>
    new ResumableLift(problem, linearSchedule(problem.place.wordPrecision), (factors, from) =>
      prepare(problem.place, factors, from, run),
    ),
};
