import { type FiniteField, mapTerms, Polynomial, type Run } from '@polyfactor/core';

/** A homomorphism from the coefficients into a finite field with enough points. */
export interface Reduction<E, C = unknown> {
  readonly field: FiniteField<C>;
  reduce(c: E): C;
}

/** What the algorithms in several variables need of a ring of coefficients. */
export interface Coefficients<E> {
  /** Writes f ≠ 0 as a constant times its normal form: primitive over Z, and monic over a field. */
  normalize(f: Polynomial<E>): { readonly unit: E; readonly primitive: Polynomial<E> };
  /** The gcd of two constants. */
  gcd(a: E, b: E): E;
  /** A later attempt gets another reduction, or a larger field, for polynomials of this total degree. */
  reduction(attempt: number, degree: number): Reduction<E>;
  /**
   * Guesses at a polynomial from its images, of which the caller confirms one.
   * @param bits a bound on the length of its integers
   */
  fromImages(
    attempt: number,
    degree: number,
    bits: number,
    imageIn: (reduction: Reduction<E>) => Polynomial | undefined,
  ): Iterable<Polynomial<E>>;
  /** log₂ of the largest integer in f. */
  height(f: Polynomial<E>): number;
  /** In characteristic p, the g with g^p = f, for an f whose derivatives all vanish. */
  pthRoot?(f: Polynomial<E>): Polynomial<E>;
  /** The irreducible factors of an f that is primitive, square-free and separable in its first variable, and uses all of them. */
  irreducibles(f: Polynomial<E>, run: Run): Polynomial<E>[];
}

export function reduced<E, C>(f: Polynomial<E>, reduction: Reduction<E, C>): Polynomial<C> {
  return new Polynomial(
    mapTerms(f.list, reduction.field, (c) => reduction.reduce(c)),
    f.variables,
  );
}
