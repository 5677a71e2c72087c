import { Deadline } from '../deadline.js';
import { bitLength } from '../integers/arithmetic.js';
import { sizeReduce } from './exact-lll.js';
import { reduceLattice } from './lll.js';
import type { Reduction } from './reduction.js';

/** The leading bits that one round works on. After a failure of doubles it is half as many. */
const LEADING_BITS = 36;
const FEWEST_BITS = 4;
/** A row takes part in a round if it is shorter than the longest by at most this share of those bits. */
const VISIBLE_SHARE = 0.75;
/** The rounds end when one takes fewer bits than this off the rows' heights in all. */
const LEAST_GAIN = 4;

function height(row: readonly bigint[]): number {
  return bitLength(row.reduce((bits, entry) => bits | (entry < 0n ? -entry : entry), 0n));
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
  let rows = basis.map((row) => [...row]);
  let swaps = 0;
  for (let bits = LEADING_BITS, before = Infinity; rows.length > 1 && bits >= FEWEST_BITS;) {
    const heights = rows.map(height);
    const total = heights.reduce((a, b) => a + b);
    if (total > before - LEAST_GAIN) break;
    // Rows that would all but vanish beside the longest are reduced apart, and the others projected off them.
    const cutoff = Math.max(...heights) - VISIBLE_SHARE * bits;
    const short = shortenLattice(
      rows.filter((_, i) => heights[i] < cutoff),
      deadline,
    );
    const long = sizeReduce(
      rows.filter((_, i) => heights[i] >= cutoff),
      short.rows,
      deadline,
    );
    const reduction = round(long, bits, deadline);
    if (reduction) before = total;
    else bits >>= 1;
    rows = [...short.rows, ...(reduction?.rows ?? long)];
    swaps += short.swaps + (reduction?.swaps ?? 0);
  }
  return { rows, swaps };
}
