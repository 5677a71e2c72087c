// The matrix of multiplication by an element r on K[y]/(f), for a number field K and a monic f. It has a block for each
// pair of powers of y, which is the matrix of one element of K. For a linear r most blocks are 0.
import { abs, clearFractions, type Deadline, orbit, type Poly, type Rational } from '@polyfactor/core';
import type { NumberField } from '../number-field.js';
import type { ClearedRow } from './determinants.js';
import type { Algebraic, FieldImage, ImagePoly } from './image.js';

/** The entries of a row that are not 0, over one denominator. */
export interface SparseRow {
  readonly entries: readonly (readonly [column: number, numerator: bigint])[];
  readonly denominator: bigint;
}

/** r, r·y, r·y², … modulo f, whose coefficients give the blocks. */
export function blockRows<E>(f: Poly<E>, r: Poly<E>): Poly<E>[] {
  return orbit(r.remainder(f), (row) => row.shift(1).remainder(f), f.degree);
}

/** The matrix over Q. */
export function exactMatrix(
  field: NumberField,
  f: Poly<Algebraic>,
  r: Poly<Algebraic>,
  deadline: Deadline,
): SparseRow[] {
  const { algebra, dimension } = field;
  return blockRows(f, r).flatMap((row) => {
    const blocks = row
      .coefficients()
      .flatMap((c, j) =>
        field.isZero(c) ? [] : [{ offset: j * dimension, rows: algebra.matrixOf(c, deadline) }],
      );
    return algebra.basis.map((_, i) => {
      const { common, scales } = algebra.vectors.commonDenominator(
        blocks.map(({ rows }) => rows[i].denominator),
      );
      const entries = blocks.flatMap(({ offset, rows }, b) =>
        rows[i].numerators.flatMap((n, j) => (n === 0n ? [] : [[offset + j, n * scales[b]] as const])),
      );
      return { entries, denominator: common };
    });
  });
}

/** The rows of λ·I − M, for Hadamard's bound. */
export function characteristicRows(matrix: readonly SparseRow[]): ClearedRow[] {
  return matrix.map(({ entries, denominator }, i) => {
    const diagonal = entries.find(([j]) => j === i)?.[1] ?? 0n;
    const others = entries.filter(([j]) => j !== i).map(([, n]) => abs(n));
    return { denominator, sizes: [...others, abs(diagonal) + denominator] };
  });
}

/** Whether q(r) = 0, by Horner's rule on the coordinates of 1. */
export function annihilates(
  { algebra: { vectors } }: NumberField,
  matrix: readonly SparseRow[],
  q: Poly<Rational>,
  deadline: Deadline,
): boolean {
  const { common, scales } = vectors.commonDenominator(matrix.map(({ denominator }) => denominator));
  let value: Algebraic = { numerators: matrix.map(() => 0n), denominator: 1n };
  for (const c of clearFractions(q.coefficients()).numerators.toReversed()) {
    deadline.check();
    const denominator = value.denominator * common;
    const sums = matrix.map((_, j) => (j === 0 ? c * denominator : 0n));
    value.numerators.forEach((numerator, i) => {
      const weight = numerator * scales[i];
      if (weight !== 0n) for (const [j, entry] of matrix[i].entries) sums[j] += weight * entry;
    });
    value = vectors.inLowestTerms(sums, denominator);
  }
  return value.numerators.every((numerator) => numerator === 0n);
}

/** An element of the quotient modulo p, as a vector over GF(p). */
export function vectorOf({ ring }: FieldImage, g: ImagePoly): Poly<bigint> {
  return ring.residues.concatenate(g.coefficients(), ring.degree);
}

/** The matrix modulo p, in the powers of the field's primitive element θ. */
export function imageMatrix(image: FieldImage, f: ImagePoly, r: ImagePoly): Poly<bigint>[] {
  const { residues, modulus, degree } = image.ring;
  const theta = modulus.reduce(residues.x);
  return blockRows(f, r).flatMap((row) =>
    orbit(row, (g) => g.scale(theta), degree).map((g) => vectorOf(image, g)),
  );
}
