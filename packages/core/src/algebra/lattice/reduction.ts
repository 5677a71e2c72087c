import type { Deadline } from '../../deadline.js';

/** The default of {@link ReductionOptions.delta}. */
export const DEFAULT_DELTA = 0.99;

/** How to reduce a lattice basis. */
export interface ReductionOptions {
  /** Lovász's constant, above 0.26 and below 1. The default is 0.99. */
  readonly delta?: number;
  /**
   * Only vectors of at most this squared length matter. Rows are removed from the end while their
   * Gram–Schmidt norms are proved to be longer, so every such vector stays in the span of the rest.
   */
  readonly squaredBound?: number | bigint;
  readonly deadline?: Deadline;
}

/** An LLL-reduced basis. */
export interface Reduction<Row> {
  readonly rows: Row[];
  readonly swaps: number;
}
