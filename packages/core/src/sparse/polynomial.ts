import type { Poly } from '../dense/poly.js';
import type { Ring } from '../rings/ring.js';

export declare class Polynomial<E = unknown> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  static fromDense<E>(f: Poly<E>, variable: string, variables?: readonly string[]): Polynomial<E>;
  /** The variables that occur with a positive exponent. */
  usedVariables(): string[];
  isOver<F>(ring: Ring<F>): this is Polynomial<F>;
  toDense(): Poly<E>;
}
