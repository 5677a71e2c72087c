import { type FiniteField, mapTerms, Polynomial, type Run } from '@polyfactor/core';

/** A homomorphism from the coefficients into a finite field with enough points. */
export interface Reduction<E, C = unknown> {
  readonly field: FiniteField<C>;
  reduce(c: E): C;
}

/** A multiple of the gcd or, with `cofactorOf`, of the quotient of that operand by the gcd. */
export interface GcdGuess<E> {
  readonly polynomial: Polynomial<E>;
  readonly cofactorOf?: Polynomial<E>;
}

/** How to get a {@link GcdGuess} from its images. */
export interface GcdPlan<E> {
  readonly cofactorOf?: Polynomial<E>;
  imageIn(reduction: Reduction<E>): Polynomial | undefined;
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
   * Guesses at a gcd in the first variable or at a cofactor, up to a content. The caller confirms one.
   * @param degree of the gcd in the first variable
   * @param plan the way to do it from images under reductions
   */
  guessGcd(
    a: Polynomial<E>,
    b: Polynomial<E>,
    degree: number,
    attempt: number,
    plan: () => GcdPlan<E>,
  ): Iterable<GcdGuess<E>>;
  /** Whether the polynomials of this ring have a fast gcd in one variable. */
  readonly hasDenseGcd: boolean;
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
