import {
  abs,
  ChineseRemainders,
  type Deadline,
  linearRelations,
  log2,
  mod,
  orbit,
  type Run,
  shortenLattice,
  symmetricMod,
  wordPrimeFields,
} from '@polyfactor/core';
import type { Column } from '@polyfactor/zx';
import type { Embedding } from './prime-ideal.js';

/** In bits: far more than the rounding error of a logarithm. */
const ROUNDING_MARGIN = 1e-3;

/**
 * A reduced basis of the y ≡ y₀·(1, ρ, ρ², …) modulo p^k, where ρ is the image of θ. This lattice is dual to the
 * k-th power of the prime ideal. For an algebraic integer c with c·χ′(θ) = u(θ), the image of c tells y·u modulo p^k,
 * and y·u is small when y is short. That makes a column for the knapsack, and all the rows together give u.
 */
export class IdealLattice {
  private readonly rows: readonly { y: readonly bigint[]; multiplier: bigint; log2Bound: number }[];
  /** p^k times the inverse of the basis, whose rows are a reduced basis of the ideal. */
  private ideal?: bigint[][];

  /** @param weights log₂ of the bound on each uᵢ, for conjugates of at most 1 */
  constructor(
    private readonly embedding: Embedding,
    weights: readonly number[],
    run: Run,
  ) {
    const { modulus, root, scale } = embedding;
    const least = Math.ceil(Math.min(...weights));
    const shifts = weights.map((weight) => BigInt(Math.ceil(weight) - least));
    const powers = orbit(1n, (power) => (power * root) % modulus, weights.length);
    const basis = powers.map((_, i) =>
      powers.map((power, j) => (i === 0 ? power : BigInt(i === j) * modulus) << shifts[j]),
    );
    const { rows, swaps } = shortenLattice(basis, run.deadline);
    run.emit('lattice:reduced', { dimension: rows.length, columns: rows.length, swaps });
    this.rows = rows
      .map((row) => ({
        y: row.map((entry, j) => entry >> shifts[j]),
        multiplier: mod((row[0] >> shifts[0]) * scale, modulus),
        log2Bound: log2(row.reduce((sum, entry) => sum + abs(entry), 0n)) + least + ROUNDING_MARGIN,
      }))
      .sort((a, b) => a.log2Bound - b.log2Bound);
  }

  /** From a column whose true sums are algebraic integers with bounded conjugates, those whose sums are integers. */
  columnsFrom({ values, modulus, log2Bound }: Column): Column[] {
    return this.rows.map((row) => ({
      values: values.map((value) => (value * row.multiplier) % modulus),
      modulus,
      log2Bound: log2Bound + row.log2Bound,
    }));
  }

  /** The u of the algebraic integer with this image, if the precision is clearly enough. It is a guess. */
  reconstruct(image: bigint, deadline: Deadline): bigint[] | undefined {
    const { modulus, scale } = this.embedding;
    const products = this.rows.map(({ multiplier }) => symmetricMod(image * multiplier, modulus));
    if (products.some((product) => 16n * abs(product) > modulus)) return undefined;
    const ideal = (this.ideal ??= this.inverse(deadline));
    // Babai's rounding: u is (c, 0, …, 0) less the nearest vector of the ideal.
    const c = (image * scale) % modulus;
    const weights = this.rows.map(({ y }, j) => (y[0] * c - products[j]) / modulus);
    return ideal.map((_, i) =>
      weights.reduce((sum, weight, j) => sum - weight * ideal[j][i], i === 0 ? c : 0n),
    );
  }

  /** Row j is the vector whose product with row j of the basis is p^k, and with the others 0. */
  private inverse(deadline: Deadline): bigint[][] {
    const d = this.rows.length;
    const entries = new ChineseRemainders();
    for (let fields = wordPrimeFields(), isSettled = false; !isSettled;) {
      const { polynomials, order } = fields.next().value;
      const columns = this.rows.map((_, i) => polynomials.fromIntegers(this.rows.map(({ y }) => y[i])));
      const targets = this.rows.map((_, j) => polynomials.fromIntegers([-this.embedding.modulus]).shift(j));
      const solutions = linearRelations([...columns, ...targets], deadline);
      isSettled = !entries.add(
        solutions.flatMap((solution) => columns.map((_, i) => solution.coefficient(i))),
        order,
      );
    }
    return this.rows.map((_, j) => entries.values.slice(j * d, (j + 1) * d));
  }
}
