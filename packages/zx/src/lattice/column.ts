/**
 * One linear condition on true factors. Over the local factors of any true factor, irreducible or not, the
 * values add up to a number of size at most 2^log2Bound, modulo `modulus`.
 */
export interface Column {
  /** One for each local factor. */
  readonly values: readonly bigint[];
  readonly modulus: bigint;
  readonly log2Bound: number;
}

/** A sum whose bound is within this many bits of the modulus says too little to be worth a column. */
export const MIN_SPARE_BITS = 16;
