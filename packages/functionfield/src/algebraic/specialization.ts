import { type FieldContext, PolyfactorError, type Polynomial, type Ring } from '@polyfactor/core';
import {
  type Algebraic,
  INTEGERS,
  type NumberField,
  numberFieldOf,
  QuotientAlgebra,
  QuotientField,
  type Vector,
} from '@polyfactor/numberfield';

/** Evaluates polynomials over Z in a ring, at one point. */
export function evaluatorAt(
  ring: Ring<bigint>,
  values: readonly bigint[],
): (f: Polynomial<bigint>) => bigint {
  const powers = values.map(() => [1n]);
  return ({ list: { width, exponents, coefficients } }) => {
    let sum = 0n;
    coefficients.forEach((c, term) => {
      for (let v = 0; v < width; v++) {
        const [table, exponent] = [powers[v], exponents[term * width + v]];
        while (table.length <= exponent) table.push(ring.fromInteger(table[table.length - 1] * values[v]));
        c *= table[exponent];
      }
      sum += c;
    });
    return ring.fromInteger(sum);
  };
}

/** The value of an element at a point, unless its denominator vanishes there. */
export function specialized<R>(
  field: NumberField,
  { numerators, denominator }: Vector<R>,
  valueOf: (entry: R) => bigint,
): Algebraic | undefined {
  const divisor = valueOf(denominator);
  const sign = divisor < 0n ? -1n : 1n;
  return divisor === 0n
    ? undefined
    : field.algebra.vectors.inLowestTerms(
        numerators.map((entry) => sign * valueOf(entry)),
        sign * divisor,
      );
}

/**
 * The number field that a quotient over Q(t₁ … tₖ) becomes at a point, if the relations keep their leading terms and
 * it is a field (Javadi and Monagan, §3.1). It has the same basis, and it proves the quotient to be a field too.
 */
export function specializedField<R, G>(
  { name, generators, algebra }: QuotientField<R, G>,
  point: readonly bigint[],
  valueOf: (entry: R) => bigint,
  context: FieldContext,
): NumberField | undefined {
  const relations = algebra.ideal.relations.map((terms) =>
    terms.map((term) => ({ ...term, coefficient: valueOf(term.coefficient) })),
  );
  if (relations.some(([lead]) => lead.coefficient === 0n)) return undefined;
  const image = new QuotientAlgebra(INTEGERS, { order: algebra.ideal.order, relations }, algebra.basis);
  try {
    return numberFieldOf(new QuotientField(`${name} at (${point.join()})`, generators, image), context);
  } catch (error) {
    if (error instanceof PolyfactorError && error.code === 'not-a-field') return undefined;
    throw error;
  }
}
