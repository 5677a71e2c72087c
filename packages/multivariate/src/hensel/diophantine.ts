import type { Poly } from '@polyfactor/core';

/** For an e of lower degree than the product, the σᵢ of lower degree than uᵢ with Σ σᵢ·∏_{l≠i} u_l = e. */
export type Diophantine<C> = (e: Poly<C>) => Poly<C>[];

/** The solver for one or more factors of positive degree over a field, or `undefined` if they are not coprime. */
export function diophantine<C>(factors: readonly Poly<C>[]): Diophantine<C> | undefined {
  const product = factors[0].ring.product(factors);
  const inverses = factors.map((u) => product.quotient(u).inverseModulo(u));
  if (!inverses.every((inverse) => inverse !== undefined)) return undefined;
  return (e) => factors.map((u, i) => e.multiply(inverses[i]).remainder(u));
}
