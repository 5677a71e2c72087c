// What the methods of a polynomial take and give.
import type { Rational } from '../rings/rationals.js';
import type { Polynomial } from './polynomial.js';

/** A coefficient, with one exponent for each variable of its polynomial. */
export interface Term<E> {
  readonly coefficient: E;
  readonly exponents: readonly number[];
}

/** What may stand for a polynomial. A `number` must be a safe integer. Text is read in the other operand's ring. */
export type Operand = Polynomial | string | number | bigint | Rational;

/** A variable's name, or the polynomial that is that variable alone. */
export type Variable = string | Polynomial;

/** Values for variables: one for the only variable, a list in the order of `variables`, or each by its name. */
export type Point<V = Operand> = V | readonly V[] | Readonly<Record<string, V>> | ReadonlyMap<Variable, V>;

/**
 * An element in a form that prints and serves as an operand: a `bigint` over Z and GF(p), a {@link Rational} over Q,
 * and a constant polynomial over any other ring.
 */
export type Value = bigint | Rational | Polynomial;

/** dividend = quotient·divisor + remainder. */
export interface QuotientAndRemainder {
  readonly quotient: Polynomial;
  readonly remainder: Polynomial;
}
