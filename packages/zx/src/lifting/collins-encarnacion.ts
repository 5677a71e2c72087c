import {
  type Lift,
  type Lifter,
  type LiftProblem,
  log2,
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
  a: Poly<E>;
  b: Poly<E>;
  private excess: Poly<E>;
  private readonly solve: (u: Poly<E>) => Corrections<E>;
  /** Digits are not negative, so 0 ≤ W < (deg A + 1)·q^j. With this many more places it is held exactly. */
  private readonly headroom: number;

  constructor(
    private readonly place: Place<E>,
    pair: FactorPair<E>,
    private precision: number,
  ) {
    ({ h: this.a, g: this.b } = pair);
    this.solve = pair.solver(place.wordPrecision);
    this.headroom = Math.ceil(Math.log2(this.a.degree + 2) / log2(place.residueField.order));
    const exact = 2 * precision + this.headroom;
    const product = place.resize(this.a, exact).multiply(place.resize(this.b, exact));
    this.excess = place.shiftDown(product, precision, precision + this.headroom);
  }

  /** Takes in the next digit of C, and returns Y, the next digit of B. */
  step(digit: Poly<E>): Poly<E> {
    const { place, precision: k } = this;
    const word = place.wordPrecision;
    const exact = k + 2 * word + this.headroom;
    const widen = (f: Poly<E>): Poly<E> => place.resize(f, exact);

    const u = widen(digit).subtract(widen(this.excess));
    const { deltaG: y, deltaH: z } = this.solve(place.resize(u, word)); // (2.2)
    const b = widen(this.b);
    this.a = widen(this.a).add(place.shiftUp(z, k, exact));
    this.b = b.add(place.shiftUp(y, k, exact));
    // The new A is the old one plus q^j·Z, so A·Y brings the term Y·Z with it.
    const sum = this.a.multiply(widen(y)).add(b.multiply(widen(z)));
    this.excess = place.shiftDown(sum.subtract(u), word, exact);
    this.precision += word;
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
    pairs ??= chain.pairs.map((pair) => new DigitPair(place, pair, Math.max(from, word)));
    for (const precision of steps.filter((step) => step > word)) {
      let digit = place.shiftDown(f, precision - word, word);
      for (const pair of pairs) {
        run.deadline.check();
        digit = pair.step(digit);
      }
    }
    const lifted = [...pairs.map(({ a }) => a), pairs[pairs.length - 1].b];
    return lifted.map((a) => place.resize(a, steps[steps.length - 1]));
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
