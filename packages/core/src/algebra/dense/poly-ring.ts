import type { Deadline } from '../../deadline.js';
import { balancedProduct } from '../power.js';
import type { Ring } from '../rings/ring.js';
import type { Poly } from './poly.js';
import { tabulate } from '../../kernels/tabulate.js';

/**
 * A matrix whose rows are polynomials, as a function. It cuts the coefficients of its argument into blocks
 * c₀ … cₘ₋₁, one entry to a row, and returns Σ cᵢ·rowᵢ for each block.
 */
export type RowCombiner<E> = { combine(scalars: Poly<E>): Poly<E>[] }['combine'];

/** R[x]. It makes polynomials and decides how they are stored. Get one from `ring.polynomials`. */
export abstract class PolyRing<E> {
  /** Division goes by Newton's iteration once divisor and quotient both reach this degree. */
  readonly newtonCrossover: number = Infinity;

  constructor(readonly base: Ring<E>) {}

  /** The polynomial with these coefficients, constant first. They must be elements of the base ring. */
  abstract fromCoefficients(coefficients: readonly E[]): Poly<E>;

  /** The polynomial with the images of these integers as coefficients, constant first. */
  fromIntegers(coefficients: readonly (bigint | number)[]): Poly<E> {
    return this.fromCoefficients(coefficients.map((n) => this.base.fromInteger(BigInt(n))));
  }

  get zero(): Poly<E> {
    return this.fromCoefficients([]);
  }

  get one(): Poly<E> {
    return this.constant(this.base.one);
  }

  get x(): Poly<E> {
    return this.fromCoefficients([this.base.zero, this.base.one]);
  }

  constant(value: E): Poly<E> {
    return this.fromCoefficients([value]);
  }

  product(factors: readonly Poly<E>[]): Poly<E> {
    return factors.length === 0 ? this.one : balancedProduct(factors, (a, b) => a.multiply(b));
  }

  /** The inverse of {@link Poly.blocks}. */
  concatenate(blocks: readonly Poly<E>[], stride: number): Poly<E> {
    if (blocks.length <= 1) return blocks.at(0) ?? this.zero;
    const half = blocks.length >> 1;
    return this.concatenate(blocks.slice(half), stride)
      .shift(half * stride)
      .add(this.concatenate(blocks.slice(0, half), stride));
  }

  /**
   * Gaussian elimination over a field. From each row go multiples of earlier ones until no earlier row has its
   * degree. The rows come back in their order, each monic or zero.
   */
  echelon(rows: readonly Poly<E>[], deadline?: Deadline): Poly<E>[] {
    const pivots = new Map<number, Poly<E>>();
    return rows.map((row) => {
      deadline?.check();
      for (let pivot; (pivot = pivots.get(row.degree));)
        row = row.subtract(pivot.scale(row.leadingCoefficient));
      if (!row.isZero()) pivots.set(row.degree, (row = row.monic()));
      return row;
    });
  }

  /** Prepares a non-empty list of rows for many linear combinations. */
  rowCombiner(rows: readonly Poly<E>[]): RowCombiner<E> {
    return (scalars) =>
      tabulate(Math.ceil((scalars.degree + 1) / rows.length), (block) =>
        rows.reduce(
          (sum, row, i) => sum.add(row.scale(scalars.coefficient(block * rows.length + i))),
          this.zero,
        ),
      );
  }
}
