import type { FiniteField } from '@polyfactor/core';

/** Measured times of the operations modulo f, of degree n, as multiples of the time of one product. */
export interface Costs {
  readonly square: number;
  /** A product by a prepared multiplier. */
  readonly prepared: number;
  /** The matrix product within one composition, divided by n. */
  readonly matrix: number;
  /** A gcd, divided by n. */
  readonly gcd: number;
}

const BITS: Costs = { square: 0.55, prepared: 1, matrix: 1 / 3000, gcd: 1 / 800 };
const WORDS: Costs = { square: 0.9, prepared: 0.55, matrix: 1 / 400, gcd: 1 / 150 };
const LIMBS: Costs = { square: 0.9, prepared: 0.55, matrix: 1 / 80, gcd: 1 / 12 };
const DIGITS: Costs = { square: 0.9, prepared: 1, matrix: 1 / 120, gcd: 1 / 12 };

/** The costs for the way that elements of this size are stored. They steer choices and never the answer. */
export function costsOver<E>(field: FiniteField<E>): Costs {
  if (field.degree > 1) return DIGITS;
  if (field.order === 2n) return BITS;
  return field.order < 2n ** 31n ? WORDS : LIMBS;
}
