import {
  abs,
  type Deadline,
  type FiniteField,
  orbit,
  type Poly,
  type Rational,
  type Run,
  tabulate,
} from '@polyfactor/core';
import type { NumberField } from '../number-field.js';
import { type ClearedRow, determinantFromImages, type Images } from './determinants.js';
import { annihilates, exactMatrix } from './element-matrix.js';
import type { Algebraic } from './image.js';
import { probeSeparation } from './separation.js';

/** The polynomial with these values at 0, 1, 2, …, from Newton's forward differences. */
function interpolate(field: FiniteField<bigint>, values: readonly bigint[]): Poly<bigint> {
  const ring = field.polynomials;
  const differences = orbit(
    ring.fromCoefficients(values),
    (row) => row.slice(1).subtract(row),
    values.length,
  );
  // The sum of Δ^k·(x choose k) by Horner's rule, times the factorial that clears its denominators.
  let [sum, weight] = [ring.zero, 1n];
  for (let k = values.length - 1; k >= 0; k--) {
    const term = ring.constant(field.multiply(weight, differences[k].coefficient(0)));
    sum = sum.multiply(ring.fromIntegers([-k, 1])).add(term);
    weight = field.multiply(weight, BigInt(Math.max(1, k)));
  }
  return sum.scale(field.inverse(weight));
}

/** The norm is the determinant of multiplication by f, a matrix of polynomials. */
function clearedRows({ algebra }: NumberField, f: Poly<Algebraic>, deadline: Deadline): ClearedRow[] {
  const matrices = f.coefficients().map((c) => algebra.matrixOf(c, deadline));
  return algebra.basis.map((_, i) => {
    const { common, scales } = algebra.vectors.commonDenominator(matrices.map((rows) => rows[i].denominator));
    const sizeAt = (j: number): bigint =>
      matrices.reduce((sum, rows, k) => sum + scales[k] * abs(rows[i].numerators[j]), 0n);
    return { denominator: common, sizes: algebra.basis.map((_, j) => sizeAt(j)) };
  });
}

/** Modulo each prime, the values of the norm are resultants with the minimal polynomial. */
function normImages(field: NumberField, f: Poly<Algebraic>): Images {
  const degree = f.degree * field.dimension;
  return (ground) => {
    const image = field.imageIn(ground);
    const coefficients = image?.reduce(f)?.coefficients();
    if (!image || !coefficients) return undefined;
    const powers = tabulate(degree + 1, (point) =>
      orbit(1n, (power) => ground.multiply(power, BigInt(point)), coefficients.length),
    );
    // The last value ends on a power other than 0, so none is cut off.
    const values = image.ring.residues.rowCombiner(coefficients)(
      image.ring.residues.fromCoefficients(powers.flat()),
    );
    return interpolate(
      ground,
      values.map((value) => image.ring.modulus.polynomial.resultant(value)),
    );
  };
}

/** The product of the conjugates of f. */
export function modularNorm(field: NumberField, f: Poly<Algebraic>, deadline: Deadline): Poly<Rational> {
  const degree = f.degree * field.dimension;
  return determinantFromImages(clearedRows(field, f, deadline), degree, normImages(field, f), deadline);
}

/**
 * The norm of a monic square-free f, if one prime shows it to be square-free. Then no other monic polynomial over Q of
 * its degree is a multiple of f, which confirms a guess.
 */
export function modularSquareFreeNorm(
  field: NumberField,
  f: Poly<Algebraic>,
  run: Run,
): Poly<Rational> | undefined {
  const { deadline } = run;
  const imageIn = normImages(field, f);
  const counted: Images = (ground) => {
    run.count('primes');
    return imageIn(ground);
  };
  const { images, separates } = probeSeparation(field, f, counted, deadline);
  if (!separates) return undefined;
  const confirm = (guess: Poly<Rational>): boolean =>
    annihilates(field, exactMatrix(field, f, f.ring.x, deadline), guess, deadline);
  const degree = f.degree * field.dimension;
  return determinantFromImages(clearedRows(field, f, deadline), degree, images, deadline, confirm);
}
