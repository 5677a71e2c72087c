import { Deadline } from '../../deadline.js';
import { LoadedBasis } from '../../kernels/lattice.js';
import { DEFAULT_DELTA, type Reduction, type ReductionOptions } from './reduction.js';

/** Two sweeps are the rule: one to reduce and one to confirm. Many more mean that rounding is in charge. */
const MAX_SWEEPS = 12;
/** A row whose estimated norm is this many times the bound is too long for a failed proof to be a near miss. */
const CLEARLY_LONG = 2;

/**
 * LLL for independent rows of safe integers. Floating point chooses the steps, the rows stay exact, and a
 * row is removed only on a certificate. Returns `undefined` where doubles are not enough, which
 * leaves the caller with smaller entries or {@link reduceLatticeExactly}.
 */
export function reduceLattice(
  rows: readonly Float64Array[],
  { delta = DEFAULT_DELTA, squaredBound = Infinity, deadline = Deadline.NEVER }: ReductionOptions = {},
): Reduction<Float64Array> | undefined {
  if (rows.length === 0) return { rows: [], swaps: 0 };
  const basis = new LoadedBasis(rows, deadline);
  for (let sweeps = 0; sweeps < MAX_SWEEPS; sweeps++) {
    const swapsBefore = basis.swaps;
    if (!basis.sweep(delta)) break;
    if (sweeps === 0 || basis.swaps > swapsBefore) continue;
    const needed = neededRows(basis, squaredBound);
    if (needed !== undefined) return { rows: basis.rows(needed), swaps: basis.swaps };
  }
  return undefined;
}

/** How many rows remain after removal, or `undefined` if the orthogonalization is too poor to tell. */
function neededRows(basis: LoadedBasis, squaredBound: number | bigint): number | undefined {
  // Rounding is monotone, so a square that is computed to exceed the bound does exceed it.
  const count = (norms: number[]): number => norms.findLastIndex((norm) => norm * norm <= squaredBound) + 1;
  const estimates = basis.estimatedNorms();
  if (count(estimates) === estimates.length) return estimates.length;
  const needed = count(basis.provedNorms());
  return needed > 0 && estimates[needed - 1] > CLEARLY_LONG * Math.sqrt(Number(squaredBound))
    ? undefined
    : needed;
}
