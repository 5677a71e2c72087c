import { type Field, integerGcd, Q, rational, type Rational, type Ring, Z } from '@polyfactor/core';

/** A ground field as the fractions of a ring with gcds. Arithmetic stays in the ring, and divides only at the end. */
export interface Domain<R, G> {
  readonly field: Field<G>;
  readonly ring: Ring<R>;
  /** For an `a` that is a denominator, a gcd that leaves it one: positive over Z. */
  gcd(a: R, b: R): R;
  split(c: G): readonly [numerator: R, denominator: R];
  join(numerator: R, denominator: R): G;
}

export const INTEGERS: Domain<bigint, Rational> = {
  field: Q,
  ring: Z,
  gcd: integerGcd,
  split: ({ numerator, denominator }) => [numerator, denominator],
  join: rational,
};

/** A field as its own domain. */
export function trivialDomain<G>(field: Field<G>): Domain<G, G> {
  return {
    field,
    ring: field,
    gcd: (a, b) => (field.isZero(a) ? b : a),
    split: (c) => [c, field.one],
    join: (numerator, denominator) => field.multiply(numerator, field.inverse(denominator)),
  };
}

/** a/b, for a b that is known to divide a. */
export function exactQuotient<R>(ring: Ring<R>, a: R, b: R): R {
  const quotient = ring.equals(b, ring.one) ? a : ring.divide(a, b);
  if (quotient === undefined) throw new Error(`a division in ${ring.name} was not exact`);
  return quotient;
}
