import { Deadline } from '../../deadline.js';
import { abs, symmetricMod } from '../integers/arithmetic.js';
import { DEFAULT_DELTA, type Reduction, type ReductionOptions } from './reduction.js';

/** Lovász's constant is rounded to a fraction with this denominator. */
const DELTA_SCALE = 1 << 20;

/** A basis with its Gram–Schmidt data in integers (de Weger 1987). */
class IntegralBasis {
  readonly rows: bigint[][] = [];
  /** d[i] is the Gram determinant of the first i rows, so ‖b*[i]‖² = d[i + 1]/d[i]. */
  readonly d: bigint[] = [1n];
  /** λ[i][j] = d[j + 1]·μ[i][j]. */
  readonly lambda: bigint[][] = [];

  append(row: readonly bigint[]): void {
    const { rows, d, lambda } = this;
    const entries: bigint[] = [];
    rows.push([...row]);
    lambda.push(entries);
    rows.forEach((other, j) => {
      let u = row.reduce((sum, entry, c) => sum + entry * other[c], 0n);
      for (let i = 0; i < j; i++) u = (d[i + 1] * u - entries[i] * lambda[j][i]) / d[i];
      (j < rows.length - 1 ? entries : d).push(u);
    });
    if (d[rows.length] === 0n) throw new RangeError('the rows of a lattice basis must be independent');
  }

  removeLast(): bigint[] {
    this.d.pop();
    this.lambda.pop();
    return this.rows.splice(-1)[0];
  }

  /** Makes |μ[k][j]| ≤ 1/2. */
  reduceBy(k: number, j: number): void {
    const { rows, d, lambda } = this;
    if (2n * abs(lambda[k][j]) <= d[j + 1]) return;
    const rest = symmetricMod(lambda[k][j], d[j + 1]);
    const q = (lambda[k][j] - rest) / d[j + 1];
    rows[j].forEach((entry, c) => (rows[k][c] -= q * entry));
    lambda[j].forEach((entry, i) => (lambda[k][i] -= q * entry));
    lambda[k][j] = rest;
  }

  /** What d[k] becomes when rows k − 1 and k change places. */
  swappedDeterminant(k: number): bigint {
    return (this.d[k - 1] * this.d[k + 1] + this.lambda[k][k - 1] ** 2n) / this.d[k];
  }

  swap(k: number): void {
    const { rows, d, lambda } = this;
    const determinant = this.swappedDeterminant(k);
    const pivot = lambda[k][k - 1];
    [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
    [lambda[k - 1], lambda[k]] = [lambda[k].slice(0, -1), [...lambda[k - 1], pivot]];
    for (const later of lambda.slice(k + 1)) {
      const old = later[k];
      later[k] = (d[k + 1] * later[k - 1] - pivot * old) / d[k];
      later[k - 1] = (determinant * old + pivot * later[k]) / d[k + 1];
    }
    d[k] = determinant;
  }
}

/** Each row less the lattice vector of `basis` that is nearest to it by Babai's planes. */
export function sizeReduce(rows: bigint[][], basis: readonly bigint[][], deadline: Deadline): bigint[][] {
  if (basis.length === 0) return rows;
  const all = new IntegralBasis();
  const append = (row: readonly bigint[]): void => {
    deadline.check();
    all.append(row);
  };
  basis.forEach(append);
  return rows.map((row) => {
    append(row);
    for (let j = basis.length - 1; j >= 0; j--) all.reduceBy(basis.length, j);
    return all.removeLast();
  });
}

/** LLL in exact integers, for independent rows with entries of any size. */
export function reduceLatticeExactly(
  rows: readonly (readonly bigint[])[],
  { delta = DEFAULT_DELTA, squaredBound = Infinity, deadline = Deadline.NEVER }: ReductionOptions = {},
): Reduction<bigint[]> {
  const basis = new IntegralBasis();
  const { d } = basis;
  const numerator = BigInt(Math.floor(delta * DELTA_SCALE));
  let swaps = 0;
  for (let k = 0; k < rows.length;) {
    deadline.check();
    if (k === basis.rows.length) basis.append(rows[k]);
    if (k > 0) basis.reduceBy(k, k - 1);
    if (k > 0 && BigInt(DELTA_SCALE) * basis.swappedDeterminant(k) < numerator * d[k]) {
      basis.swap(k--);
      swaps++;
    } else {
      for (let j = k - 2; j >= 0; j--) basis.reduceBy(k, j);
      k++;
    }
  }
  const bound = typeof squaredBound === 'bigint' ? squaredBound : Math.floor(squaredBound);
  const isNeeded = (_: unknown, i: number): boolean => bound === Infinity || d[i + 1] <= BigInt(bound) * d[i];
  return { rows: basis.rows.slice(0, basis.rows.findLastIndex(isNeeded) + 1), swaps };
}
