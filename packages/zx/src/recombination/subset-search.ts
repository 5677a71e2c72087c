import type { EventData, LocalFactorization, Poly, Run } from '@polyfactor/core';
import { plausibleSubsets } from './subsets.js';

/** How true factors are read from π-adic ones, over one kind of ring. */
export interface Reading<E> {
  /** A precision at which every true factor of at most this degree can be read off. */
  precisionFor(problem: LocalFactorization<E>, degree: number): number;
  /** Whether a residue can be the constant term of lc(f)·g/lc(g) for a factor g. */
  trailingTest(problem: LocalFactorization<E>): (residue: E) => boolean;
  /** The only true factor that these π-adic factors can make up. */
  candidate(problem: LocalFactorization<E>, indices: readonly number[]): Poly<E>;
}

/** Extracts the factor that a subset stands for, reading off whichever of it and its cofactor is smaller. */
function trySubset<E>(
  problem: LocalFactorization<E>,
  reading: Reading<E>,
  subset: readonly number[],
): boolean {
  const { polynomial, factors } = problem;
  const degree = subset.reduce((sum, i) => sum + factors[i].degree, 0);
  if (2 * degree <= polynomial.degree) return problem.extract([reading.candidate(problem, subset)]);
  const complement = [...factors.keys()].filter((i) => !subset.includes(i));
  const factor = polynomial.divideExactly(reading.candidate(problem, complement));
  return factor !== undefined && problem.extract([factor]);
}

/** Extracts the first true factor among the subsets from `from` on, and returns its first index. */
function findFactor<E>(
  problem: LocalFactorization<E>,
  reading: Reading<E>,
  from: number,
  counts: EventData['subsets:tested'],
  run: Run,
): number | undefined {
  const { place, polynomial, precision } = problem;
  const scale = place.reduce(polynomial.slice(polynomial.degree), precision).leadingCoefficient;
  const screen = { degree: Infinity, withComplements: true, scale, passes: reading.trailingTest(problem) };
  for (const subset of plausibleSubsets(problem, screen, from, counts, run)) {
    run.deadline.check();
    counts.divisions++;
    if (trySubset(problem, reading, subset)) return subset[0];
  }
  return undefined;
}

/**
 * Tries subsets by increasing size. A factor so found is irreducible, since all smaller subsets have failed;
 * so is what remains once the subsets of up to half its π-adic factors have.
 */
export function searchSubsets<E>(problem: LocalFactorization<E>, reading: Reading<E>, run: Run): void {
  for (let size = 1; 2 * size <= problem.factors.length; size++) {
    const counts = { size, subsets: 0, trailingTests: 0, divisions: 0 };
    let from: number | undefined = 0;
    // Subsets that start before a find have failed already, and fail for the cofactor too.
    while (from !== undefined && 2 * size <= problem.factors.length) {
      problem.raise(reading.precisionFor(problem, problem.polynomial.degree >> 1));
      from = findFactor(problem, reading, from, counts, run);
    }
    run.emit('subsets:tested', counts);
  }
  if (!problem.done) problem.extract([problem.polynomial]);
}
