import { Deadline } from '../deadline.js';
import { bitLength } from '../integers/arithmetic.js';
import { reduceLattice } from './lll.js';
import type { Reduction } from './reduction.js';

/** The leading bits that one round works on. After a failure of doubles it is half as many. */
const LEADING_BITS = 36;
const FEWEST_BITS = 4;

function height(row: readonly bigint[]): number {
  return bitLength(row.reduce((bits, entry) => bits | (entry < 0n ? -entry : entry), 0n));
}

function totalHeight(rows: readonly (readonly bigint[])[]): number {
  return rows.reduce((sum, row) => sum + height(row), 0);
}

/** Reduces the rows' leading bits beside an identity matrix, which records the steps, and takes the same steps. */
function round(rows: readonly bigint[][], bits: number, deadline: Deadline): Reduction<bigint[]> | undefined {
  const columns = rows[0].length;
  const shift = BigInt(Math.max(0, Math.max(...rows.map(height)) - bits));
  const leading = rows.map((row, i) => {
    const entries = new Float64Array(columns + rows.length);
    row.forEach((entry, j) => (entries[j] = Number(entry < 0n ? -(-entry >> shift) : entry >> shift)));
    entries[columns + i] = 1;
    return entries;
  });
  const reduction = reduceLattice(leading, { deadline });
  const combine = (reduced: Float64Array): bigint[] => {
    deadline.check();
    const sum = new Array<bigint>(columns).fill(0n);
    rows.forEach((row, i) => {
      if (reduced[columns + i] === 0) return;
      const weight = BigInt(reduced[columns + i]);
      for (let j = 0; j < columns; j++) sum[j] += weight * row[j];
    });
    return sum;
  };
  return reduction && { rows: reduction.rows.map(combine), swaps: reduction.swaps };
}

/**
 * Another basis of the same lattice, nearly reduced, for entries of any size. It works in doubles on leading
 * bits, as Lehmer's gcd does, and promises nothing about lengths: {@link reduceLatticeExactly} can finish.
 */
export function shortenLattice(
  basis: readonly (readonly bigint[])[],
  deadline: Deadline = Deadline.NEVER,
): Reduction<bigint[]> {
  let active = basis.map((row) => [...row]);
  let [settled, swaps, bits]: [bigint[][], number, number] = [[], 0, LEADING_BITS];
  while (active.length > 1 && bits >= FEWEST_BITS) {
    const reduction = round(active, bits, deadline);
    if (!reduction) {
      bits >>= 1;
      continue;
    }
    const hasGained = totalHeight(reduction.rows) < totalHeight(active) - active.length / 2;
    [active, swaps] = [reduction.rows, swaps + reduction.swaps];
    if (hasGained) continue;
    // The longest rows are as short as they get. Setting them aside brings the others' bits into view.
    const cutoff = Math.max(...active.map(height)) - bits / 2;
    settled = [...active.filter((row) => height(row) > cutoff), ...settled];
    active = active.filter((row) => height(row) <= cutoff);
  }
  return { rows: [...active, ...settled], swaps };
}
