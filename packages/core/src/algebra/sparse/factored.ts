import type { Polynomial } from './polynomial.js';

/** One factor and how often it divides. */
export interface Power<P> {
  readonly factor: P;
  readonly multiplicity: number;
}

/** unit·∏ factor^multiplicity. */
export interface Product<E> {
  readonly unit: E;
  readonly factors: readonly Power<Polynomial<E>>[];
}
