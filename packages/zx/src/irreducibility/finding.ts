import { type Evidence, type Poly, Polynomial, type Proof } from '@polyfactor/core';
import { compareResidues } from '../integer/local-factorization.js';

/** A proper factor in dense form, or a proof that there is none. */
export type Finding<E> = { readonly kind: 'factor'; readonly factor: Poly<E> } | Proof;

export function properFactor<E>(factor: Poly<E>): Finding<E> {
  return { kind: 'factor', factor };
}

/** One of the lowest degree, and the same one in whatever order they come. */
export function leastFactor<E>(factors: readonly Poly<E>[]): Finding<E> {
  return properFactor(factors.reduce((least, g) => (compareResidues(g, least) < 0 ? g : least)));
}

/** A finding on the dense form of f, in the terms of f. */
export function evidenceOn<E>(f: Polynomial<E>, finding: Finding<E>): Evidence<Polynomial<E>> {
  if (finding.kind !== 'factor') return finding;
  return { kind: 'factor', factor: Polynomial.fromDense(finding.factor, f.usedVariables()[0], f.variables) };
}
