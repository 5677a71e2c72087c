import { type LocalFactorization, log2 } from '@polyfactor/core';
import type { Round } from '../factor-testing.js';

/** The bits in a word q, at most. */
const WORD_BITS = 23;

/**
 * The cost of a linear lift from p to j words, for degree n and r factors. It has the terms of (2.3), and one for
 * the lift to q. The weights are microseconds, fitted to collins-encarnacion on the inputs of Tables 5 and 6.
 */
function liftingCost(n: number, r: number, j: number): number {
  return 31 * r + (3.2 * r + 1.3 * n) * j + 0.0003 * (n * j) ** 2;
}

/** The same for a round of tests. A trailing test is a product and a reconstruction, which takes about j of Lehmer's rounds. */
function testingCost(n: number, j: number, { trailingTests, divisions }: Round): number {
  return 8 + trailingTests * (0.6 + 0.56 * j + 0.003 * j * j) + divisions * (n * j + 0.0003 * (n * j) ** 2);
}

/**
 * Weighs failed testing against lifting. The paper reads a clock. This reads a model of it, whichever lifter runs, so
 * that a run repeats exactly.
 */
export class WorkLedger {
  private lifting = 0;
  private failedTesting = 0;

  /** @param share the work that failed testing may take, over that of lifting */
  constructor(private readonly share: number) {}

  get isWithinBudget(): boolean {
    return this.failedTesting <= this.share * this.lifting;
  }

  /** Raises the problem. */
  lift(problem: LocalFactorization, precision: number): void {
    const cost = (): number =>
      liftingCost(problem.polynomial.degree, problem.factors.length, wordsOf(problem));
    const before = problem.precision > 1 ? cost() : 0;
    problem.raise(precision);
    this.lifting += cost() - before;
  }

  /** A round that finds a factor is free. */
  charge(problem: LocalFactorization, round: Round): void {
    if (!round.found) this.failedTesting += testingCost(problem.polynomial.degree, wordsOf(problem), round);
  }
}

function wordsOf({ precision, place }: LocalFactorization): number {
  return (precision * log2(place.prime)) / WORD_BITS;
}
