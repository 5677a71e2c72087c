import { unitInverse } from '../rings/ring.js';
import type { Poly } from './poly.js';

/** dividend = quotient·divisor + remainder, with the remainder of lower degree than the divisor. */
export interface Division<E> {
  readonly quotient: Poly<E>;
  readonly remainder: Poly<E>;
}

export function schoolbookDivision<E>(dividend: Poly<E>, divisor: Poly<E>): Division<E> {
  const { ring } = dividend;
  const { base } = ring;
  const inverse = unitInverse(base, divisor.leadingCoefficient);
  const lower = divisor.coefficients().slice(0, -1);
  // The quotient grows down from the top of the array as the remainder shrinks.
  const work = [...dividend.coefficients()];
  for (let i = dividend.degree - divisor.degree; i >= 0; i--) {
    const digit = (work[i + divisor.degree] = base.multiply(work[i + divisor.degree], inverse));
    if (base.isZero(digit)) continue;
    lower.forEach((c, j) => (work[i + j] = base.subtract(work[i + j], base.multiply(digit, c))));
  }
  return {
    quotient: ring.fromCoefficients(work.slice(divisor.degree)),
    remainder: ring.fromCoefficients(work.slice(0, divisor.degree)),
  };
}

/** 1/f modulo x^length by Newton's iteration, for f(0) a unit. */
export function seriesInverse<E>(f: Poly<E>, length: number): Poly<E> {
  if (length <= 1) return f.ring.constant(unitInverse(f.ring.base, f.coefficient(0)));
  const known = Math.ceil(length / 2);
  const inverse = seriesInverse(f, known);
  const error = f.multiplySlice(inverse, known, length);
  return inverse.subtract(error.multiplySlice(inverse, 0, length - known).shift(known));
}

/** The quotient of x^(deg f + reach) by f. */
export function reciprocal<E>(f: Poly<E>, reach: number): Poly<E> {
  return seriesInverse(f.reverse(), reach + 1).reverse(reach);
}

/** The quotient by one product, given the divisor's {@link reciprocal} with a reach of at least its degree. */
export function newtonQuotient<E>(dividend: Poly<E>, divisor: Poly<E>, inverse: Poly<E>): Poly<E> {
  const degree = dividend.degree - divisor.degree;
  return dividend
    .slice(divisor.degree)
    .multiplySlice(inverse.slice(inverse.degree - degree), degree, Infinity);
}

/** {@link newtonQuotient}, and the remainder by a second product. */
export function newtonDivision<E>(dividend: Poly<E>, divisor: Poly<E>, inverse: Poly<E>): Division<E> {
  const n = divisor.degree;
  const quotient = newtonQuotient(dividend, divisor, inverse);
  return { quotient, remainder: dividend.slice(0, n).subtract(quotient.multiplySlice(divisor, 0, n)) };
}
