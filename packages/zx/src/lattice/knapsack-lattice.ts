import {
  reduceLattice,
  reduceLatticeExactly,
  type Reduction,
  type ReductionOptions,
  type Run,
  tabulate,
} from '@polyfactor/core';

/** The unit is this many times r, which dwarfs the r rounding errors in a column's sum. */
const UNIT_PER_FACTOR = 4;
/** Weaker reduction is no faster here, and its steeper bases exhaust doubles in lower dimensions. */
const DELTA = 0.99;

/**
 * A lattice that holds a short vector for each true factor: its 0–1 exponents e₁ … eᵣ, then one small entry
 * for each column.
 *
 * The whole polynomial is a true factor, so exponents are taken modulo (1, …, 1) and stored as
 * unit·(eᵢ − mean of e). With σ ones, their squared length is unit²·σ·(1 − σ/r) ≤ unit²·r/4, a quarter of the
 * bound for plain exponents.
 */
export class KnapsackLattice {
  /** The length that stands for 1. */
  readonly unit: number;
  private rows: Float64Array[];
  private columns: number;
  private squaredBound: number;

  /**
   * @param size r, the number of local factors
   * @param basis where not all exponents are possible: independent vectors with a last entry of 0 which, together with
   * (1, …, 1), span those of the true factors
   */
  constructor(
    readonly size: number,
    basis?: readonly (readonly number[])[],
  ) {
    this.unit = UNIT_PER_FACTOR * size;
    this.columns = size;
    this.squaredBound = (this.unit ** 2 * size) / 4;
    const centred = (exponents: readonly number[]): Float64Array => {
      const shift = UNIT_PER_FACTOR * exponents.reduce((sum, e) => sum + e);
      return Float64Array.from(exponents, (e) => this.unit * e - shift);
    };
    this.rows =
      basis?.map(centred) ??
      tabulate(size - 1, (i) => {
        const row = new Float64Array(size).fill(-UNIT_PER_FACTOR);
        row[i] += this.unit;
        return row;
      });
  }

  /** At least the number of irreducible factors, less one. */
  get dimension(): number {
    return this.rows.length;
  }

  /** The exponents of each basis vector, shifted so that the last is 0. */
  exponents(): Float64Array[] {
    const { size, unit } = this;
    const all = new Float64Array(this.dimension * size);
    return this.rows.map((row, k) => {
      const exponents = all.subarray(k * size, (k + 1) * size);
      for (let i = 0; i < size; i++) exponents[i] = (row[i] - row[size - 1]) / unit;
      return exponents;
    });
  }

  /** Each basis vector's entry in the newest column. */
  get lastColumn(): number[] {
    return this.rows.map((row) => row[row.length - 1]);
  }

  set lastColumn(entries: readonly number[]) {
    this.rows.forEach((row, k) => (row[row.length - 1] = entries[k]));
  }

  /**
   * Starts a column of zeros modulo 1, which takes one more basis vector. However its entries are set later,
   * those of true factors must stay within `bound`.
   */
  addColumn(bound: number): void {
    const columns = ++this.columns;
    const rows = tabulate(this.dimension + 1, () => new Float64Array(columns));
    rows[0][columns - 1] = 1;
    this.rows.forEach((row, k) => rows[k + 1].set(row));
    this.rows = rows;
    this.squaredBound += Math.ceil(bound) ** 2;
  }

  /**
   * Reduces the basis and removes what no true factor needs. Returns false, and changes nothing, if doubles
   * are not enough.
   */
  reduce(run: Run): boolean {
    const reduction = reduceLattice(this.rows, this.options(run));
    if (reduction) this.adopt(reduction, run);
    return reduction !== undefined;
  }

  /** The same in exact arithmetic, far more slowly. It fails only if the result does not fit in doubles. */
  reduceExactly(run: Run): boolean {
    const integers = this.rows.map((row) => Array.from(row, BigInt));
    const reduction = reduceLatticeExactly(integers, this.options(run));
    const rows = reduction.rows.map((row) => Float64Array.from(row, Number));
    const fits = rows.every((row) => row.every(Number.isSafeInteger));
    if (fits) this.adopt({ rows, swaps: reduction.swaps }, run);
    return fits;
  }

  private options({ deadline }: Run): ReductionOptions {
    return { delta: DELTA, squaredBound: this.squaredBound, deadline };
  }

  private adopt({ rows, swaps }: Reduction<Float64Array>, run: Run): void {
    this.rows = rows;
    run.emit('lattice:reduced', { dimension: this.dimension, columns: this.columns, swaps });
  }
}
