import type { EventData, LocalFactorization, Recombiner, Run } from '@polyfactor/core';
import { reconstructionPrecision } from '../bounds.js';
import { candidateFactor, isPossibleConstantTerm } from './candidate.js';
import { plausibleSubsets } from './subsets.js';

/** Extracts the factor that a subset stands for, reading off whichever of it and its cofactor is smaller. */
function trySubset(problem: LocalFactorization, subset: readonly number[]): boolean {
  const { polynomial, factors } = problem;
  const degree = subset.reduce((sum, i) => sum + factors[i].degree, 0);
  if (2 * degree <= polynomial.degree) return problem.extract([candidateFactor(problem, subset)]);
  const complement = [...factors.keys()].filter((i) => !subset.includes(i));
  const factor = polynomial.divideExactly(candidateFactor(problem, complement));
  return factor !== undefined && problem.extract([factor]);
}

/** Extracts the first true factor among the subsets from `from` on, and returns its first index. */
function findFactor(
  problem: LocalFactorization,
  from: number,
  counts: EventData['subsets:tested'],
  run: Run,
): number | undefined {
  const { polynomial, modulus } = problem;
  const scale = polynomial.leadingCoefficient;
  const leadTimesConstant = scale * polynomial.coefficient(0);
  const passes = (residue: bigint): boolean => isPossibleConstantTerm(residue, modulus, leadTimesConstant);
  const screen = { degree: Infinity, withComplements: true, scale, passes };
  for (const subset of plausibleSubsets(problem, screen, from, counts, run)) {
    run.deadline.check();
    counts.divisions++;
    if (trySubset(problem, subset)) return subset[0];
  }
  return undefined;
}

/**
 * Tries subsets by increasing size. A factor so found is irreducible, since all smaller subsets have failed;
 * so is what remains once the subsets of up to half its p-adic factors have.
 */
export const zassenhaus: Recombiner = {
  role: 'recombiner',
  name: 'zassenhaus',
  description: 'Tries subsets of the p-adic factors, pruned by degree and by trailing coefficient',
  citation: 'Zassenhaus, On Hensel factorization I, 1969',
  recombine(problem: LocalFactorization, run: Run): void {
    for (let size = 1; 2 * size <= problem.factors.length; size++) {
      const counts = { size, subsets: 0, trailingTests: 0, divisions: 0 };
      let from: number | undefined = 0;
      // Subsets that start before a find have failed already, and fail for the cofactor too.
      while (from !== undefined && 2 * size <= problem.factors.length) {
        problem.raise(reconstructionPrecision(problem, problem.polynomial.degree >> 1));
        from = findFactor(problem, from, counts, run);
      }
      run.emit('subsets:tested', counts);
    }
    if (!problem.done) problem.extract([problem.polynomial]);
  },
};
