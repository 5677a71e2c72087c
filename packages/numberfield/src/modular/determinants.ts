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
  symmetricMod,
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

/** A polynomial over Q modulo each prime. It may pass over a prime with `undefined`. */
export type Images = (field: FiniteField<bigint>) => Poly<bigint> | undefined;

/** Confirming a guess is worth its cost while the primes so far have at most this share of the denominators' bits … */
const GUESSING_SHARE = 0.5;
/** … and at least this many bits are still to come. */
const LEAST_SAVING = 400;

/** The polynomial over Q that these residues suggest, if they suggest one. */
export function guessOf(residues: ChineseRemainders): Poly<Rational> | undefined {
  const fractions = residues.fractions();
  return (
    fractions &&
    Q.polynomials.fromCoefficients(fractions.numerators.map((n) => rational(n, fractions.denominator)))
  );
}

/**
 * A determinant in Q[x] from its images modulo primes. Times the product of the denominators it lies in Z[x], and
 * Hadamard's inequality on the unit circle bounds its coefficients, so the result is certain.
 * @param confirm an exact test of a guess. Where most of the denominators cancel, it ends the work far below the bound.
 */
export function determinantFromImages(
  rows: readonly ClearedRow[],
  degree: number,
  imageIn: Images,
  deadline: Deadline,
  confirm?: (guess: Poly<Rational>) => boolean,
): Poly<Rational> {
  const scale = rows.reduce((product, { denominator }) => product * denominator, 1n);
  const bits = rows.reduce((sum, { sizes }) => sum + log2Norm(Z.polynomials.fromCoefficients(sizes)), 1);
  const lastGuess = Math.min(GUESSING_SHARE * log2(scale), bits - LEAST_SAVING);
  const residues = new ChineseRemainders();
  for (const fields = wordPrimeFields(); log2(residues.modulus) <= bits; deadline.check()) {
    const field = fields.next().value;
    const image = scale % field.order === 0n ? undefined : imageIn(field);
    if (!image) continue;
    residues.add(
      tabulate(degree + 1, (i) => image.coefficient(i)),
      field.order,
    );
    const guess = confirm && log2(residues.modulus) <= lastGuess ? guessOf(residues) : undefined;
    if (guess && confirm?.(guess)) return guess;
  }
  return Q.polynomials.fromCoefficients(
    residues.values.map((value) => rational(symmetricMod(value * scale, residues.modulus), scale)),
  );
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
