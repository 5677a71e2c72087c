import { type Poly, Polynomial, type Power, type Run } from '@polyfactor/core';
import { freshStem } from './adjoin.js';

/** The monic irreducible factors, in an order that depends on neither strategy nor seed: the highest degree first. */
export function monicFactors<E>(f: Poly<E>, run: Run): Power<Poly<E>>[] {
  if (f.degree === 1) return [{ factor: f.monic(), multiplicity: 1 }];
  const { factors } = run.factor(
    Polynomial.fromDense(f, freshStem({ ring: f.ring.base, variables: [] }, 'xy')),
  );
  return factors
    .map(({ factor, multiplicity }) => ({ factor: factor.toDense().monic(), multiplicity }))
    .sort((a, b) => byDegree(a.factor, b.factor));
}

/** A total order of polynomials: the higher degree first, and then the lesser coefficient from the top. */
export function byDegree<E>(f: Poly<E>, g: Poly<E>): number {
  let order = g.degree - f.degree;
  for (let i = f.degree; order === 0 && i >= 0; i--)
    order = f.ring.base.compare(f.coefficient(i), g.coefficient(i));
  return order;
}
