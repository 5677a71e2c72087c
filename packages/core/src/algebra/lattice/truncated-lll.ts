import { Deadline } from '../../deadline.js';
import { heightBits, pack, unpack } from '../dense/kronecker.js';
import { bitLength } from '../integers/arithmetic.js';
import { type Capacity, engineHolds } from '../integers/capacity.js';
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

/** The rows scaled alike to at most this many bits, each followed by a unit vector that records what is done to it. */
export function leadingBits(rows: readonly (readonly bigint[])[], bits: number): Float64Array[] {
  const shift = BigInt(Math.max(0, Math.max(...rows.map(height)) - bits));
  return rows.map((row, i) => {
    const entries = new Float64Array(row.length + rows.length);
    row.forEach((entry, j) => (entries[j] = Number(entry < 0n ? -(-entry >> shift) : entry >> shift)));
    entries[row.length + i] = 1;
    return entries;
  });
}

/** The product of a matrix of safe integers and one of any integers. */
export function combineRows(
  transform: readonly Float64Array[],
  rows: readonly (readonly bigint[])[],
  deadline: Deadline,
  holds: Capacity = engineHolds,
): bigint[][] {
  // Each row is one integer, with room between its entries for the sums.
  const largest = transform.reduce(
    (most, row) => row.reduce((m, weight) => Math.max(m, Math.abs(weight)), most),
    1,
  );
  const bits = Math.max(...rows.map(heightBits)) + Math.ceil(Math.log2(largest * rows.length)) + 2;
  const half = rows[0].length >> 1;
  if (half > 0 && !holds(bits * rows[0].length)) {
    const columns = (start: number, end?: number): bigint[][] =>
      combineRows(
        transform,
        rows.map((row) => row.slice(start, end)),
        deadline,
        holds,
      );
    const right = columns(half);
    return columns(0, half).map((left, i) => left.concat(right[i]));
  }
  const packed = rows.map((row) => pack(row, bits));
  return transform.map((weights) => {
    deadline.check();
    let sum = 0n;
    for (let i = 0; i < rows.length; i++) if (weights[i] !== 0) sum += BigInt(weights[i]) * packed[i];
    return unpack(sum, bits, rows[0].length);
  });
}

/** Reduces the rows' leading bits, and takes the same steps on the rows. */
function round(rows: readonly bigint[][], bits: number, deadline: Deadline): Reduction<bigint[]> | undefined {
  const reduction = reduceLattice(leadingBits(rows, bits), { deadline });
  const transform = reduction?.rows.map((row) => row.subarray(rows[0].length)) ?? [];
  return reduction && { rows: combineRows(transform, rows, deadline), swaps: reduction.swaps };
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
