import {
  bitLength,
  linearRelations,
  reduceLattice,
  reduceLatticeExactly,
  type Reduction,
  type ReductionOptions,
  type Run,
  symmetricMod,
  wordPrimeFields,
} from '@polyfactor/core';

/** The last entries grow by this many bits between reductions. */
const BITS_PER_REDUCTION = 20;

/** A basis of a lattice of exponent vectors in Z^r. */
export type ExponentBasis = readonly (readonly bigint[])[];

/** Over the local factors of any true factor, the values add up to a number of size at most `bound`, modulo `modulus`. */
export interface Condition {
  readonly values: readonly bigint[];
  readonly modulus: bigint;
  readonly bound: bigint;
}

/**
 * The step from Lᵢ₊₁ to Lᵢ in Proposition 4.4 of Belabas, van Hoeij, Klüners and Steel. Each vector gets one more entry,
 * its sum of the values over the bound, and (0, …, 0, modulus/bound) joins them. After reduction the vectors that are
 * longer than r + 2 go, and the others lose that entry again.
 *
 * As the paper advises, the reduction is incremental: it starts from a far larger bound, which holds just as well.
 */
export function nextLattice(
  basis: ExponentBasis,
  { values, modulus, bound }: Condition,
  run: Run,
): ExponentBasis {
  const r = values.length;
  if (modulus < bound) return basis;
  const generators = [...values.map((value) => symmetricMod(value, modulus)), modulus];
  const options = { squaredBound: (r + 2) ** 2, deadline: run.deadline };
  // A row holds the exponents, and then how many times the modulus is in its last entry.
  let rows = [[...values.map(() => 0n), 1n], ...basis.map((exponents) => [...exponents, 0n])];
  let excess = bitLength(modulus / bound);
  do {
    excess = Math.max(0, excess - BITS_PER_REDUCTION);
    const divisor = bound << BigInt(excess);
    const rounded = generators.map((a) => (a - symmetricMod(a, divisor)) / divisor);
    const sumOf = (row: readonly bigint[]): bigint => row.reduce((sum, e, j) => sum + e * rounded[j], 0n);
    const reduction = reduce(
      rows.map((row) => row.with(r, sumOf(row))),
      options,
    );
    rows = reduction.rows.map((row) => row.with(r, (row[r] - sumOf(row.slice(0, r))) / rounded[r]));
    run.emit('lattice:reduced', { dimension: rows.length, columns: r + 1, swaps: reduction.swaps });
  } while (excess > 0);
  return projection(rows, r, run);
}

/** In doubles where they are enough, and otherwise exactly. */
function reduce(rows: readonly bigint[][], options: ReductionOptions): Reduction<bigint[]> {
  const doubles = rows.map((row) => Float64Array.from(row, Number));
  const fast = doubles.every((row) => row.every(Number.isSafeInteger)) && reduceLattice(doubles, options);
  return fast
    ? { rows: fast.rows.map((row) => Array.from(row, BigInt)), swaps: fast.swaps }
    : reduceLatticeExactly(rows, options);
}

/** A basis of the first r entries. If (0, …, 0, 1) has stayed in the span of the rows, it has one vector fewer. */
function projection(rows: readonly bigint[][], r: number, { deadline }: Run): ExponentBasis {
  const exponents = rows.map((row) => row.slice(0, r));
  const { polynomials } = wordPrimeFields().next().value;
  const images = exponents.map((row) => polynomials.fromIntegers(row));
  if (linearRelations(images, deadline).length === 0) return exponents;
  // Every other vector is now more than 2^r times as long as that one, so reduction brings it to the front.
  const weight = 2n << BigInt(r);
  const weighted = rows.map((row) => row.map((entry, j) => (j < r ? entry * weight : entry)));
  return reduceLatticeExactly(weighted, { deadline })
    .rows.map((row) => row.slice(0, r).map((entry) => entry / weight))
    .filter((row) => row.some((entry) => entry !== 0n));
}
