import { Polynomial, type Ring, type Run } from '@polyfactor/core';
import { coefficientsIn, constantLike, degrees } from '@polyfactor/multivariate';
import { basisOf, eliminate } from '@polyfactor/numberfield';
import { PolynomialRing } from './domain.js';
import { type Element, type FlatField, GENERATORS } from './flat.js';

type Over = Polynomial<Element>;

/** Expansion by minors takes n·2ⁿ⁻¹ products. */
const MOST_ROWS_FOR_MINORS = 9;

/**
 * The determinant, from the minors of the first rows for each set of columns (Gentleman and Johnson). It multiplies
 * a minor only by an entry, where elimination multiplies two minors, which in many variables is far dearer.
 */
function byMinors<R>(ring: Ring<R>, matrix: readonly (readonly R[])[]): R {
  let minors = new Map([[0, ring.one]]);
  for (const row of matrix) {
    const larger = new Map<number, R>();
    for (const [columns, minor] of minors) {
      for (let j = row.length - 1, isOdd = false; j >= 0; j--) {
        const wider = columns | (1 << j);
        if (wider === columns) isOdd = !isOdd;
        else if (!ring.isZero(row[j])) {
          const term = ring.multiply(isOdd ? ring.negate(row[j]) : row[j], minor);
          larger.set(wider, ring.add(larger.get(wider) ?? ring.zero, term));
        }
      }
    }
    minors = larger;
  }
  return minors.get(2 ** matrix.length - 1) ?? ring.zero;
}

/** f with one variable moved by c. */
export function translated(f: Over, v: number, c: Element, run: Run): Over {
  const [parts, zero] = [coefficientsIn(f, v), constantLike(f, f.ring.zero)];
  const linear = Polynomial.variable(f.ring, f.variables[v], f.variables).add(constantLike(f, c));
  let sum = zero;
  for (let i = degrees(f)[v]; i >= 0; i--) sum = sum.multiply(linear, run.deadline).add(parts.get(i) ?? zero);
  return sum;
}

/** The determinant of multiplication by f, flat, and up to a factor in the parameters. */
export function normOf<K>(flat: FlatField<K>, f: Over, run: Run): Polynomial<K> {
  const { numerator } = flat.flatten(f);
  const ring = new PolynomialRing(constantLike(numerator, flat.constants.one), run.deadline);
  const matrix = basisOf(flat.field).map((b) => {
    const parts = coefficientsIn(
      flat.multiply(numerator, flat.flatten(constantLike(f, b)).numerator, run.deadline),
      GENERATORS,
    );
    return flat.codes.map((code) => parts.get(code) ?? ring.zero);
  });
  const isSparse = flat.parameters.length > 1 && matrix.length <= MOST_ROWS_FOR_MINORS;
  return isSparse ? byMinors(ring, matrix) : eliminate(ring, matrix, run.deadline).determinant;
}
