import {
  characteristicPolynomial,
  ChineseRemainders,
  clearFractions,
  type Deadline,
  type FiniteField,
  log2,
  type Poly,
  Q,
  rational,
  type Rational,
  wordPrimeFields,
  Z,
  tabulate,
} from '@polyfactor/core';
import { log2Norm } from '@polyfactor/zx';

/** A row of a matrix over Q[x], times a denominator that clears it. */
export interface ClearedRow {
  readonly denominator: bigint;
  /** For each entry, a bound on the sum of the sizes of its coefficients. */
  readonly sizes: readonly bigint[];
}

/**
 * A determinant in Q[x] from its images modulo primes. Times the product of the denominators it lies in Z[x], and
 * Hadamard's inequality on the unit circle bounds its coefficients, so the result is certain.
 * @param imageIn may pass over a prime with `undefined`
 */
export function determinantFromImages(
  rows: readonly ClearedRow[],
  degree: number,
  imageIn: (field: FiniteField<bigint>) => Poly<bigint> | undefined,
  deadline: Deadline,
): Poly<Rational> {
  const scale = rows.reduce((product, { denominator }) => product * denominator, 1n);
  const bits = rows.reduce((sum, { sizes }) => sum + log2Norm(Z.polynomials.fromCoefficients(sizes)), 1);
  const coefficients = new ChineseRemainders();
  for (const fields = wordPrimeFields(); log2(coefficients.modulus) <= bits; deadline.check()) {
    const field = fields.next().value;
    const image = scale % field.order === 0n ? undefined : imageIn(field)?.scale(scale);
    if (image)
      coefficients.add(
        tabulate(degree + 1, (i) => image.coefficient(i)),
        field.order,
      );
  }
  return Q.polynomials.fromCoefficients(coefficients.values.map((value) => rational(value, scale)));
}

/** The image modulo p of a vector of fractions, as a polynomial. */
export function imageOfVector(
  field: FiniteField<bigint>,
  numerators: readonly bigint[],
  denominator: bigint,
): Poly<bigint> {
  const image = field.polynomials.fromCoefficients(
    numerators.map((n) => (n === 0n ? n : field.fromInteger(n))),
  );
  return denominator === 1n ? image : image.scale(field.inverse(field.fromInteger(denominator)));
}

export function rationalCharacteristicPolynomial(
  matrix: readonly (readonly Rational[])[],
  deadline: Deadline,
): Poly<Rational> {
  const rows = matrix.map(clearFractions);
  const cleared = rows.map(({ numerators, denominator }, i) => ({
    denominator,
    sizes: numerators.map((n, j) => (n < 0n ? -n : n) + (i === j ? denominator : 0n)),
  }));
  const imageIn = (field: FiniteField<bigint>): Poly<bigint> =>
    characteristicPolynomial(
      rows.map(({ numerators, denominator }) => imageOfVector(field, numerators, denominator)),
      deadline,
    );
  return determinantFromImages(cleared, rows.length, imageIn, deadline);
}
