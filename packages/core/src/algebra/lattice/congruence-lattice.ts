import { Deadline } from '../../deadline.js';
import { log2, symmetricMod } from '../integers/arithmetic.js';
import { inverseMod } from '../integers/gcd.js';
import { reduceLattice } from './lll.js';
import type { Reduction } from './reduction.js';
import { combineRows, leadingBits, shortenLattice } from './truncated-lll.js';

/** The bits of the modulus that one reduction takes in. */
const STEP_BITS = 28;
/** The basis is stood in for by this many leading bits … */
const SKETCH_BITS = 9;
/** … which may grow until one more step would pass this size, and no longer be exact in doubles. */
const MOST_BITS = 51;

/** The sublattice on which Σ xᵢ·residueᵢ vanishes modulo q, a power of p. Not all residues are multiples of p. */
function sublattice(
  rows: readonly Float64Array[],
  residues: readonly bigint[],
  p: bigint,
  q: bigint,
): Float64Array[] {
  const pivot = residues.findIndex((residue) => residue % p !== 0n);
  const inverse = inverseMod(residues[pivot], q) ?? 0n;
  return rows.map((row, i) => {
    const multiple = Number(i === pivot ? q - 1n : symmetricMod(-residues[i] * inverse, q));
    const sum = new Float64Array(row.length);
    for (let j = 0; j < sum.length; j++) sum[j] = row[j] + multiple * rows[pivot][j];
    return sum;
  });
}

/**
 * From a basis that satisfies the congruence modulo p^from, one that goes some way towards p^target. The steps are
 * taken in doubles, on leading bits beside an identity matrix, and then all at once on the true basis.
 */
function advance(
  basis: bigint[][],
  values: readonly bigint[],
  p: bigint,
  [from, target]: readonly [number, number],
  deadline: Deadline,
): Reduction<bigint[]> & { precision: number } {
  const step = Math.max(1, Math.floor(STEP_BITS / log2(p)));
  const largest = 2 ** (MOST_BITS - step * log2(p));
  // No run of steps gains more than this, so the higher digits are left out of the quotients.
  const end = Math.min(target, from + step + Math.ceil((MOST_BITS * basis.length) / log2(p)));
  const [divisor, modulus] = [p ** BigInt(from), p ** BigInt(end)];
  const quotients = basis.map((row) => [
    (row.reduce((sum, entry, j) => sum + entry * values[j], 0n) % modulus) / divisor,
  ]);
  const transform = (rows: readonly Float64Array[]): Float64Array[] =>
    rows.map((row) => row.subarray(basis.length));
  let [rows, precision, swaps] = [leadingBits(basis, SKETCH_BITS), from, 0];
  do {
    const digits = Math.min(step, end - precision);
    const gained = p ** BigInt(precision - from);
    const residues = combineRows(transform(rows), quotients, deadline).map(([sum]) => sum / gained);
    rows = sublattice(rows, residues, p, p ** BigInt(digits));
    precision += digits;
    const reduction = reduceLattice(rows, { deadline });
    if (!reduction)
      return { ...shortenLattice(combineRows(transform(rows), basis, deadline), deadline), precision };
    [rows, swaps] = [reduction.rows, swaps + reduction.swaps];
  } while (precision < end && rows.every((row) => row.every((entry) => Math.abs(entry) < largest)));
  return { rows: combineRows(transform(rows), basis, deadline), swaps, precision };
}

/**
 * A nearly reduced basis of the integer vectors u with Σ uᵢ·valueᵢ ≡ 0 modulo p^precision. The modulus is taken in a
 * word at a time, so the basis is never far from reduced. The prime is below 2^40, and some value is prime to it.
 */
export function congruenceLattice(
  values: readonly bigint[],
  p: bigint,
  precision: number,
  deadline: Deadline = Deadline.NEVER,
): Reduction<bigint[]> {
  let [rows, swaps] = [values.map((_, i) => values.map((_, j) => BigInt(i === j))), 0];
  for (let reached = 0; reached < precision;) {
    const next = advance(rows, values, p, [reached, precision], deadline);
    [rows, swaps, reached] = [next.rows, swaps + next.swaps, next.precision];
  }
  return { rows, swaps };
}
