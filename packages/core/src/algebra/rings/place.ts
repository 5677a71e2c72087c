import type { Poly } from '../dense/poly.js';
import type { DigitArithmetic } from '../digits/types.js';
import type { FiniteField, Ring } from './ring.js';

/** The rings that have places: the integers, and polynomials in one variable over a finite field. */
export type GlobalRing = 'Z' | 'GF(q)[t]';

/**
 * A prime π of a ring R, with arithmetic in (R/π^k)[x] at every precision k ≥ 1: all that Hensel lifting
 * needs. For R = Z, π is a prime number, and for GF(q)[t] an irreducible polynomial. Polynomials combine only at the same precision.
 */
export interface Place<E> {
  readonly over: GlobalRing;
  readonly prime: E;
  /** R/π, the ring at precision 1. */
  readonly residueField: FiniteField<E>;
  /** The highest precision at which a coefficient is one machine word, and at least 1. */
  readonly wordPrecision: number;
  /** Sums of digits that are changed in place, where the place has its own. `digitArithmetic(place)` serves any. */
  readonly digits?: DigitArithmetic<E>;
  /** The precision of the ring that f lies in. */
  precisionOf?(f: Poly<E>): number;
  /** π^precision. */
  modulus(precision: number): E;
  /** R/π^precision. */
  ring(precision: number): Ring<E>;
  /** The image of a polynomial over R. */
  reduce(f: Poly<E>, precision: number): Poly<E>;
  /** The smallest polynomial over R with the image f. Over Z, coefficients lie in (−π^k/2, π^k/2]. */
  represent(f: Poly<E>): Poly<E>;
  /** f at another precision: digits are dropped on the way down, and zeros are added on the way up. */
  resize(f: Poly<E>, precision: number): Poly<E>;
  /** f·π^exponent, at the given precision. */
  shiftUp(f: Poly<E>, exponent: number, precision: number): Poly<E>;
  /** f/π^exponent with the lower digits dropped, at the given precision. */
  shiftDown(f: Poly<E>, exponent: number, precision: number): Poly<E>;
}
