import {
  abs,
  bitLength,
  ChineseRemainders,
  congruenceLattice,
  type Deadline,
  linearRelations,
  log2,
  mod,
  orbit,
  symmetricMod,
  wordPrimeFields,
} from '@polyfactor/core';
import { type Column, MIN_SPARE_BITS } from '@polyfactor/zx';
import { ROUNDING_MARGIN } from '../bounds.js';
import type { Embedding } from './embedding.js';

/** A rounding counts as close when it is more than 2^−this from an integer. */
const CLEAR_BITS = 4;
/** Binary places that a quotient by p^k gets beyond those of p^k. */
const GUARD_BITS = 16;

/** A short y ≡ y₀·(1, ρ, ρ², …) modulo p^k, where ρ is the image of θ. The image of u(θ) tells y·u modulo p^k. */
interface DualVector {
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
  /** How many the reduction took. */
  readonly swaps: number;
  private readonly basis: readonly bigint[][];
  /** 1, ρ, ρ², … */
  private readonly powers: readonly bigint[];
  /** The y₀ of each dual vector. The rest is found when a column needs it, which most never do. */
  private readonly firsts: readonly bigint[];
  private readonly duals: DualVector[] = [];
  /** Each y₀/p^k to this many binary places. */
  private readonly ratios: readonly bigint[];
  private readonly places: number;
  /** Enough for a coordinate of u, with its sign. */
  private readonly bits: number;

  /** @param weight log₂ of the bound on u's coefficients, for conjugates of at most 1 */
  constructor(
    readonly embedding: Embedding,
    private readonly weight: number,
    dimension: number,
    deadline: Deadline,
  ) {
    const { prime, precision, modulus, root } = embedding;
    this.powers = orbit(1n, (power) => (power * root) % modulus, dimension);
    const { rows, swaps } = congruenceLattice(this.powers, prime, precision, deadline);
    this.swaps = swaps;
    this.basis = rows;
    this.firsts = dualEntries(rows, modulus, deadline);
    this.places = bitLength(modulus) + GUARD_BITS;
    this.ratios = this.firsts.map((first) => (first << BigInt(this.places)) / modulus);
    this.bits = bitLength(rows.flat().reduce((sum, entry) => sum + abs(entry), 0n)) + 1;
  }

  /**
   * From a column whose true sums are algebraic integers with bounded conjugates, those whose sums are integers, as
   * far as their bounds leave room.
   */
  *columnsFrom({ values, modulus, log2Bound: conjugates }: Column): Generator<Column, void> {
    for (const [j, first] of this.firsts.entries()) {
      const dual = (this.duals[j] ??= this.dualFrom(first));
      const log2Bound = conjugates + dual.log2Bound;
      if (log2Bound + MIN_SPARE_BITS <= log2(modulus))
        yield { values: values.map((value) => (value * dual.multiplier) % modulus), modulus, log2Bound };
    }
  }

  /**
   * The u of the algebraic integer with this image, by Babai's rounding, if no rounding is close. It is a guess.
   * As u is smaller than the basis, only the low bits of the multiples count.
   */
  reconstruct(image: bigint): bigint[] | undefined {
    const { embedding, places, bits } = this;
    const c = (image * embedding.scale) % embedding.modulus;
    const u = this.basis.map((_, i) => (i === 0 ? BigInt.asIntN(bits, c) : 0n));
    for (const [j, ratio] of this.ratios.entries()) {
      const scaled = BigInt.asIntN(bits + CLEAR_BITS, (ratio * c) >> BigInt(places - CLEAR_BITS)) + 1n;
      if (BigInt.asUintN(CLEAR_BITS, scaled) > 1n) return undefined;
      const nearest = scaled >> BigInt(CLEAR_BITS);
      this.basis[j].forEach((entry, i) => (u[i] -= nearest * entry));
    }
    return u.map((entry) => BigInt.asIntN(bits, entry));
  }

  /** Whether {@link IdealLattice.reconstruct} is no guess for any algebraic integer with conjugates of at most so many bits. */
  recovers(conjugates: number): boolean {
    const room = log2(this.embedding.modulus) - CLEAR_BITS - 1 - conjugates;
    return this.firsts.every((first, j) => (this.duals[j] ??= this.dualFrom(first)).log2Bound <= room);
  }

  private dualFrom(first: bigint): DualVector {
    const { modulus, scale } = this.embedding;
    const length = this.powers.reduce((sum, power) => sum + abs(symmetricMod(first * power, modulus)), 0n);
    return {
      multiplier: mod(first * scale, modulus),
      log2Bound: log2(length) + this.weight + ROUNDING_MARGIN,
    };
  }
}
