import type { LocalFactorization } from '@polyfactor/core';
import type { Round } from '../factor-testing.js';

/**
 * Weighs failed testing against lifting. The paper reads a clock. This counts word operations by the paper's own
 * estimates, whichever lifter runs, so that a run repeats exactly.
 */
export class WorkLedger {
  private lifting = 0;
  private failedTesting = 0;

  /** @param share the work that failed testing may take, over that of lifting */
  constructor(private readonly share: number) {}

  get isWithinBudget(): boolean {
    return this.failedTesting <= this.share * this.lifting;
  }

  /** Raises the problem. From q^j to q^(j+1) that counts as (j + r)·n² (§2.1). */
  lift(problem: LocalFactorization, precision: number): void {
    const from = levelOf(problem);
    problem.raise(precision);
    const to = levelOf(problem);
    this.lifting += (to - from) * ((from + to) / 2 + problem.factors.length) * problem.polynomial.degree ** 2;
  }

  /** A trailing test is a product and a reconstruction of j² each (§3). A round that finds a factor is free. */
  charge(problem: LocalFactorization, { found, trailingTests, divisions }: Round): void {
    const operations = 2 * trailingTests + divisions * problem.polynomial.degree ** 2;
    if (!found) this.failedTesting += operations * levelOf(problem) ** 2;
  }
}

function levelOf({ precision, place }: LocalFactorization): number {
  return precision / place.wordPrecision;
}
