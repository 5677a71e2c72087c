import {
  abs,
  ChineseRemainders,
  congruenceLattice,
  type Deadline,
  linearRelations,
  log2,
  mod,
  orbit,
  type Run,
  symmetricMod,
  wordPrimeFields,
} from '@polyfactor/core';
import type { Column } from '@polyfactor/zx';
import type { Embedding } from './prime-ideal.js';

/** In bits: far more than the rounding error of a logarithm. */
const ROUNDING_MARGIN = 1e-3;

/** A short y ≡ y₀·(1, ρ, ρ², …) modulo p^k, where ρ is the image of θ. The image of u(θ) tells y·u modulo p^k. */
interface DualVector {
  readonly first: bigint;
  /** y₀ times the image of χ′(θ). */
  readonly multiplier: bigint;
  /** On |y·u|, for an element whose conjugates are at most 1. */
  readonly log2Bound: number;
}

/** The coordinates of (p^k, 0, …, 0) in a basis of the ideal, which are the first entries of the dual basis. */
function dualEntries(basis: readonly bigint[][], modulus: bigint, deadline: Deadline): bigint[] {
  const entries = new ChineseRemainders();
  for (const fields = wordPrimeFields(); ;) {
    const { polynomials, order } = fields.next().value;
    const [solution] = linearRelations(
      [...basis, [-modulus]].map((row) => polynomials.fromIntegers(row)),
      deadline,
    );
    if (
      !entries.add(
        basis.map((_, i) => solution.coefficient(i)),
        order,
      )
    )
      return entries.values;
  }
}

/**
 * The k-th power of the prime ideal, as the lattice of the u with u(ρ) ≡ 0 modulo p^k. An algebraic integer c has
 * c·χ′(θ) = u(θ) for a small u. Its image gives u modulo this lattice, so a reduced basis gives u itself, and each
 * vector of the dual basis gives a column for the knapsack. The columns are valid however good the basis is.
 */
export class IdealLattice {
  private readonly basis: readonly bigint[][];
  private readonly duals: readonly DualVector[];

  /** @param weight log₂ of the bound on u's coefficients, for conjugates of at most 1 */
  constructor(
    private readonly embedding: Embedding,
    weight: number,
    dimension: number,
    run: Run,
  ) {
    const { prime, precision, modulus, root, scale } = embedding;
    const powers = orbit(1n, (power) => (power * root) % modulus, dimension);
    const { rows, swaps } = congruenceLattice(powers, prime, precision, run.deadline);
    run.emit('lattice:reduced', { dimension, columns: dimension, swaps });
    this.basis = rows;
    this.duals = dualEntries(rows, modulus, run.deadline).map((first) => {
      run.deadline.check();
      const length = powers.reduce((sum, power) => sum + abs(symmetricMod(first * power, modulus)), 0n);
      return {
        first,
        multiplier: mod(first * scale, modulus),
        log2Bound: log2(length) + weight + ROUNDING_MARGIN,
      };
    });
  }

  /** From a column whose true sums are algebraic integers with bounded conjugates, those whose sums are integers. */
  columnsFrom({ values, modulus, log2Bound }: Column): Column[] {
    return this.duals.map((dual) => ({
      values: values.map((value) => (value * dual.multiplier) % modulus),
      modulus,
      log2Bound: log2Bound + dual.log2Bound,
    }));
  }

  /** The u of the algebraic integer with this image, by Babai's rounding, if no rounding is close. It is a guess. */
  reconstruct(image: bigint): bigint[] | undefined {
    const { modulus, scale } = this.embedding;
    const c = (image * scale) % modulus;
    const u = this.basis.map((_, i) => (i === 0 ? c : 0n));
    for (const [j, { first }] of this.duals.entries()) {
      const product = first * c;
      const nearest = (product + (product < 0n ? -modulus : modulus) / 2n) / modulus;
      if (16n * abs(product - nearest * modulus) > modulus) return undefined;
      this.basis[j].forEach((entry, i) => (u[i] -= nearest * entry));
    }
    return u;
  }
}
