// The stages of factoring in several variables. In both problems the first variable is the main one.
import type { Poly } from '../algebra/dense/poly.js';
import type { FiniteField } from '../algebra/rings/ring.js';
import type { Polynomial, Product } from '../algebra/sparse/index.js';
import type { Run } from './run.js';
import type { Arguments, StrategyBase } from './strategy.js';

/**
 * What an image keeps of the leading coefficients, in a ring D with gcds. Over Z, D is Z and these are values at the
 * point. Over a finite field, D holds the polynomials on a line through the point. Over an algebraic field D is Z, and
 * they are the denominators of the inverses of the values.
 */
export interface LeadImages<E, D = unknown> {
  readonly kind: 'values' | 'denominators';
  /** Of each primitive factor of the image. */
  readonly leads: readonly D[];
  /** The content of the image. With denominators, a number with every prime that may appear in them by itself. */
  readonly content: D;
  /** The image of a polynomial that is free of the main variable. */
  imageOf(f: Polynomial<E>): D;
  gcd(a: D, b: D): D;
  multiply(a: D, b: D): D;
  /** For a b that divides a. */
  divide(a: D, b: D): D;
  isUnit(a: D): boolean;
}

/** A primitive square-free polynomial, whose leading coefficient is not constant, and a split of one image. */
export interface DistributionProblem<E = unknown> {
  readonly polynomial: Polynomial<E>;
  readonly leadingCoefficient: Polynomial<E>;
  /** A value for each variable after the first. */
  readonly point: readonly E[];
  /** The field's parameters, if it has any, are given values too, and `factors` hold only at those. */
  readonly hasParameters: boolean;
  /** Coprime, and up to constants the images of the irreducible factors, unless the point is unlucky. */
  readonly factors: readonly Poly<E>[];
  readonly images: LeadImages<E>;
  /** The leading coefficient in irreducibles. It is computed once, and only on demand. */
  factoredLead(): Product<E>;
}

/** Finds the leading coefficient of each factor before the lift, which makes the lift unique. */
export interface LeadingCoeffDistributor extends StrategyBase<DistributionProblem> {
  readonly role: 'leadingCoeffDistributor';
  /** For each factor, a multiple of its true leading coefficient, up to a constant. `undefined` asks for another point. */
  distribute<E>(
    problem: DistributionProblem<E>,
    run: Run,
    parameters: Arguments,
  ): Polynomial<E>[] | undefined;
}

/** A factorization in the main variable at one point, over a finite field, to be lifted to all the variables. */
export interface MultivariateLiftProblem<E = unknown> {
  readonly field: FiniteField<E>;
  readonly polynomial: Polynomial<E>;
  /** A value for each variable after the first. */
  readonly point: readonly E[];
  /** Coprime. Their product is the polynomial at the point, and each leads with the value of its `leads` entry. */
  readonly factors: readonly Poly<E>[];
  /** The leading coefficient that each lifted factor must have. Their product is that of the polynomial. */
  readonly leads: readonly Polynomial<E>[];
}

/** Lifts the variables of a factorization. */
export interface MultivariateLifter extends StrategyBase<MultivariateLiftProblem> {
  readonly role: 'multivariateLifter';
  /** The factors in the problem's order, or `undefined` if there are none. The caller multiplies them out. */
  lift<E>(problem: MultivariateLiftProblem<E>, run: Run, parameters: Arguments): Polynomial<E>[] | undefined;
}
