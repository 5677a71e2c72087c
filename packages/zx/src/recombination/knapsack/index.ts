import { type LocalFactorization, type Recombiner, type Run } from '@polyfactor/core';
import { log2Norm, precisionFor } from '../../bounds.js';
import type { Column } from '../../lattice/column.js';
import { extractPartition, type Verdict } from '../../lattice/extraction.js';
import { feed, isInformative } from '../../lattice/feeding.js';
import { KnapsackLattice } from '../../lattice/knapsack-lattice.js';
import { readPartition } from '../../lattice/partition.js';
import { zassenhaus } from '../zassenhaus.js';
import { CoefficientBounds } from './coefficient-bounds.js';
import { coefficientColumns } from './columns.js';

/** The first precision exceeds the bound on this many coefficients from the cheaper end … */
const STARTING_DEPTH = 3;
/** … by this many bits, and this many more for each local factor. */
const STARTING_BITS = 32;
const STARTING_BITS_PER_FACTOR = 1;
/** A partition is worth the precision to reconstruct it once this many columns, and r/2 more, agree with it. */
const CONVINCING_COLUMNS = 4;

/** How a pass over the columns at one precision ended. */
type Outcome = 'done' | 'the coefficients are used up' | 'the factors need more digits' | 'overflow';

/** Recombination by lattice reduction, in polynomial time. */
export const knapsack: Recombiner = {
  role: 'recombiner',
  name: 'knapsack',
  description: 'Lattice reduction on the coefficients of f·g′/g, one at a time',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §4',
  recombine(problem, run) {
    if (problem.done) return;
    const bounds = new CoefficientBounds(problem.polynomial);
    const lattice = new KnapsackLattice(problem.factors.length);
    const ceiling = precisionCeiling(problem);
    for (let precision = startingPrecision(problem, bounds); precision <= ceiling; precision *= 2) {
      problem.raise(precision);
      const outcome = refine(
        problem,
        lattice,
        coefficientColumns(problem, bounds, precision, run.deadline),
        run,
      );
      if (outcome === 'done') return;
      if (outcome === 'overflow') break;
      run.emit('restart', { reason: outcome });
    }
    run.emit('restart', { reason: 'the lattice is out of the reach of doubles, so subsets are searched' });
    zassenhaus.recombine(problem, run, {});
  },
};

/** Feeds columns until the lattice shows the factorization, or a higher precision is called for. */
function refine(
  problem: LocalFactorization,
  lattice: KnapsackLattice,
  columns: Iterable<Column>,
  run: Run,
): Outcome {
  const tryPartition = (): Verdict => {
    const partition = readPartition(lattice);
    return partition ? extractPartition(problem, partition) : 'refuted';
  };
  let verdict = tryPartition();
  let agreeing = 0;
  if (verdict === 'extracted') return 'done';
  for (const column of columns) {
    if (isInformative(lattice, column, run)) {
      if (!feed(lattice, column, run)) return 'overflow';
      verdict = tryPartition();
      agreeing = 0;
      if (verdict === 'extracted') return 'done';
    } else if (verdict === 'imprecise' && column.values.some((value) => value !== 0n)) {
      if (++agreeing >= CONVINCING_COLUMNS + lattice.size / 2) return 'the factors need more digits';
    }
  }
  return 'the coefficients are used up';
}

function startingPrecision(problem: LocalFactorization, bounds: CoefficientBounds): number {
  const last = problem.polynomial.degree - 2;
  const depth = Math.min(STARTING_DEPTH - 1, last);
  const bound = Math.min(bounds.log2Bound(depth), bounds.log2Bound(last - depth));
  const spare = STARTING_BITS + STARTING_BITS_PER_FACTOR * problem.factors.length;
  return precisionFor(problem.place.prime, bound + spare);
}

/** Well past the n·O(r² + n + log ‖f‖) bits at which Theorem 4.6 has the lattice show the factorization. */
function precisionCeiling({ polynomial, factors, place }: LocalFactorization): number {
  const bitsPerDegree = factors.length ** 2 + polynomial.degree + log2Norm(polynomial) + STARTING_BITS;
  return precisionFor(place.prime, 8 * polynomial.degree * bitsPerDegree);
}
