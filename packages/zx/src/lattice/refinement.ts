import type { LocalFactorization, Run } from '@polyfactor/core';
import { log2Norm, precisionFor } from '../bounds.js';
import { zassenhaus } from '../recombination/zassenhaus.js';
import type { Column } from './column.js';
import { extractPartition, type Verdict } from './extraction.js';
import { feed, isInformative } from './feeding.js';
import { KnapsackLattice } from './knapsack-lattice.js';
import { type Partition, readPartition } from './partition.js';

/** The first precision exceeds the starting bound by this many bits, and this many more for each local factor. */
const STARTING_BITS = 32;
const STARTING_BITS_PER_FACTOR = 1;
/** A partition is worth the precision to reconstruct it once this many columns, and r/2 more, agree with it. */
const CONVINCING_COLUMNS = 4;

/** How a pass over the columns at one precision ended. */
export type Outcome = 'done' | 'the columns are used up' | 'the factors need more digits' | 'overflow';

/**
 * Narrows the lattice of exponent vectors one column at a time, doubling the precision when the columns run out,
 * until it shows the factorization. If it never does, subsets are searched. The problem must not be done.
 * @param startingBound log₂ of the bound on a column that the first precision should have room for
 * @param columnsAt finitely many columns, once the problem is raised to at least this precision. A bound that is too
 * small can make a reducible factor pass for irreducible.
 */
export function recombineByColumns(
  problem: LocalFactorization,
  startingBound: number,
  columnsAt: (precision: number) => Iterable<Column>,
  run: Run,
): void {
  const lattice = new KnapsackLattice(problem.factors.length);
  const spare = STARTING_BITS + STARTING_BITS_PER_FACTOR * lattice.size;
  const ceiling = precisionCeiling(problem);
  const start = precisionFor(problem.place.prime, startingBound + spare);
  for (let precision = start; precision <= ceiling; precision *= 2) {
    problem.raise(precision);
    const outcome = narrowLattice(
      lattice,
      columnsAt(precision),
      (partition) => extractPartition(problem, partition),
      run,
    );
    if (outcome === 'done') return;
    if (outcome === 'overflow') break;
    run.emit('restart', { reason: outcome });
  }
  run.emit('restart', { reason: 'the lattice is out of the reach of doubles, so subsets are searched' });
  zassenhaus.recombine(problem, run, {});
}

/**
 * Feeds columns until the lattice shows the factorization, or a higher precision is called for. Each column must
 * have `lattice.size` values, in one order throughout. After `overflow` the lattice is of no further use.
 * @param extract tries a partition, as `extractPartition` does
 */
export function narrowLattice(
  lattice: KnapsackLattice,
  columns: Iterable<Column>,
  extract: (partition: Partition) => Verdict,
  run: Run,
): Outcome {
  const tryPartition = (): Verdict => {
    const partition = readPartition(lattice);
    return partition ? extract(partition) : 'refuted';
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
  return 'the columns are used up';
}

/** Well past the n·O(r² + n + log ‖f‖) bits at which Theorem 4.6 has the lattice show the factorization. */
function precisionCeiling({ polynomial, factors, place }: LocalFactorization): number {
  const bitsPerDegree = factors.length ** 2 + polynomial.degree + log2Norm(polynomial) + STARTING_BITS;
  return precisionFor(place.prime, 8 * polynomial.degree * bitsPerDegree);
}
