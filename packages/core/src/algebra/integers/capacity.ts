/** Every engine holds integers of this many bits. Firefox and Safari stop at 2^20, and V8 at 2^30. */
const SAFE_BITS = 2 ** 20 - 256;

/** Says whether integers of this many bits can be computed with. */
export type Capacity = (bits: number) => boolean;

/** The {@link Capacity} of this engine's `bigint`, with words to spare for the carries of a sum or a product. */
export const engineHolds: Capacity = (bits) => {
  try {
    return bits <= SAFE_BITS || 1n << BigInt(bits + 256) > 0n;
  } catch {
    return false;
  }
};
