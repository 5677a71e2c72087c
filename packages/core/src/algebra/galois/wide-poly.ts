import type { RowCombiner } from '../dense/poly-ring.js';
import type { Poly } from '../dense/poly.js';
import { digitsOf, ResiduePolyRing } from '../dense/residue-poly.js';

type Element = Poly<bigint>;

/** The most digits in a matrix over GF(p) that stands for one over GF(p^k), and is k times as large. */
const MATRIX_DIGITS = 1 << 19;

/** Polynomials over GF(p^k) whose digits are bits, or are too large for a word. */
export class WideExtensionPolyRing extends ResiduePolyRing<bigint> {
  /** A row times a scalar is one product over GF(p), and a whole sum of them is reduced once. */
  override rowCombiner(rows: readonly Poly<Element>[]): RowCombiner<Element> {
    const digits = rows.map(digitsOf);
    const size = this.width * digits.reduce((sum, row) => sum + row.degree + 1, 0);
    if (size <= MATRIX_DIGITS) return super.rowCombiner(rows);
    const { zero } = this.modulus.ring;
    return (scalars) =>
      scalars
        .blocks(rows.length)
        .map((block) =>
          this.reduce(block.coefficients().reduce((sum, c, i) => sum.add(digits[i].multiply(c)), zero)),
        );
  }
}
