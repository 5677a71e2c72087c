import type { ModularProblem, Poly, Run } from '@polyfactor/core';
import { Frobenius } from './frobenius.js';
import { modularFactors } from './irreducible-factors.js';

/**
 * The distinct monic linear factors of a monic polynomial, which need not be square-free. Their product is its gcd with
 * x^q − x, so the factors of higher degree are never separated.
 */
export function linearFactors<E>({ field, polynomial }: ModularProblem<E>, run: Run): Poly<E>[] {
  if (polynomial.degree < 1) return [];
  const image = new Frobenius(field, run.deadline).ofX(polynomial.asModulus());
  const product = polynomial.gcd(image.subtract(polynomial.ring.x), run.deadline);
  if (product.degree < 2) return product.degree === 1 ? [product] : [];
  return modularFactors({ field, polynomial: product }, run);
}
