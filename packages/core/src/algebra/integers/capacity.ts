import { Deadline } from '../../deadline.js';

/** Every engine holds integers of this many bits. Firefox and Safari stop at 2^20, and V8 at 2^30. */
const SAFE_BITS = 2 ** 20 - 256;

/** A generous time for a product or a quotient, for each bit. A product of up to `BRIEF_MS` may pass a deadline. */
const MS_PER_BIT = 2e-5;
const BRIEF_MS = 50;

/** Says whether integers of this many bits can be computed with. */
export type Capacity = (bits: number) => boolean;

/**
 * The {@link Capacity} of this engine's `bigint`, with words to spare for the carries of a sum or a product. Near
 * a deadline it is less, since nothing interrupts one operation on a `bigint`.
 */
export const engineHolds: Capacity = (bits) => {
  if (bits <= SAFE_BITS) return true;
  if (!Deadline.leavesTimeFor(bits * MS_PER_BIT - BRIEF_MS)) return false;
  try {
    return 1n << BigInt(bits + 256) > 0n;
  } catch {
    return false;
  }
};
