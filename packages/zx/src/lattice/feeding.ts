import { log2, mod, type Run, symmetricMod } from '@polyfactor/core';
import type { Column } from './column.js';
import type { KnapsackLattice } from './knapsack-lattice.js';

/** A column grows by this many bits between reductions. */
const BITS_PER_REDUCTION = 28;
/** When a reduction fails in doubles it is tried with half the bits, and from here on in exact arithmetic. */
const MIN_BITS_PER_REDUCTION = 2;
/** A column stays below 2^this, so it is exact in doubles, with room for LLL to work. */
const MAX_ENTRY_BITS = 50;
/** The probe of {@link isInformative} weighs each basis vector by 1 to this. */
const PROBE_WEIGHTS = 7;

/**
 * Whether a random vector of the lattice breaks the column's bound by more than any sum of true factors
 * could. If not, feeding the column would most likely lengthen the true vectors and remove nothing.
 */
export function isInformative(lattice: KnapsackLattice, column: Column, run: Run): boolean {
  const probe = new Float64Array(lattice.size);
  for (const exponents of lattice.exponents()) {
    const weight = 1 + run.random.below(PROBE_WEIGHTS);
    for (let i = 0; i < probe.length; i++) probe[i] += weight * exponents[i];
  }
  const sum = column.values.reduce((total, value, i) => total + BigInt(probe[i]) * value, 0n);
  return log2(symmetricMod(sum, column.modulus)) > column.log2Bound + Math.log2(sumOfSizes(probe));
}

/**
 * Adds a column to the lattice, leading bits first, and reduces as it grows (Belabas 2004, §2.4). After s
 * bits, local factor i counts as value·2^s/modulus, rounded, and sums are taken modulo 2^s. Returns false,
 * and leaves the lattice unusable, if the basis outgrows doubles.
 */
export function feed(lattice: KnapsackLattice, column: Column, run: Run): boolean {
  const { size, unit } = lattice;
  const bits = Math.floor(log2(column.modulus) - column.log2Bound + Math.log2(unit));
  if (bits <= 0) return true;
  // A true sum scales to at most one unit. Each of its terms, of which there are below r, errs by 3/4 or less.
  lattice.addColumn(unit + size);
  let tails = expand(column, bits);
  let budget = BITS_PER_REDUCTION;
  while (tails.bits > 0 && lattice.dimension > 0) {
    const before = lattice.lastColumn;
    const grown = grow(lattice, tails, budget, run);
    if (!grown) return false;
    lattice.lastColumn = grown.entries;
    const isStillShort = height(grown.entries) <= Math.max(height(before), unit + size);
    if (isStillShort || lattice.reduce(run)) tails = grown.tails;
    else if (budget > MIN_BITS_PER_REDUCTION) [lattice.lastColumn, budget] = [before, budget / 2];
    else if (lattice.reduceExactly(run)) tails = grown.tails;
    else return false;
  }
  return true;
}

/** The last column with digits appended until it is about `budget` bits larger, if doubles have room for any. */
function grow(
  lattice: KnapsackLattice,
  tails: Tails,
  budget: number,
  run: Run,
): { entries: number[]; tails: Tails } | undefined {
  const exponents = lattice.exponents();
  const weights = exponents.map(sumOfSizes);
  let entries = lattice.lastColumn;
  // Digits of b bits are at most 2^b in size, so a step multiplies this by 2^b at worst.
  const usedBits = (): number => Math.log2(height(entries.map((entry, k) => Math.abs(entry) + weights[k])));
  const limit = Math.min(MAX_ENTRY_BITS, Math.max(usedBits(), Math.log2(lattice.unit)) + budget);
  let room = Math.floor(limit - usedBits());
  if (room < 1) return undefined;
  do {
    run.deadline.check();
    const step = Math.min(room, tails.bits);
    const { digits, rest } = leadingDigits(tails, step);
    entries = entries.map((entry, k) => entry * 2 ** step + dot(exponents[k], digits));
    tails = rest;
    room = Math.floor(limit - usedBits());
  } while (tails.bits > 0 && room >= budget / 4);
  return { entries, tails };
}

/** For each local factor, what is still to be fed of value/modulus: a signed integer of `bits` bits. */
interface Tails {
  readonly values: readonly bigint[];
  readonly bits: number;
}

/** Each value/modulus modulo 1, rounded to this many binary places. */
function expand({ values, modulus }: Column, bits: number): Tails {
  const scaled = values.map((value) => ((mod(value, modulus) << BigInt(bits)) + (modulus >> 1n)) / modulus);
  return { values: scaled.map((value) => BigInt.asIntN(bits, value)), bits };
}

/** Splits a signed digit in base 2^step off each tail. What is left is at most half its last place. */
function leadingDigits(tails: Tails, step: number): { digits: Float64Array; rest: Tails } {
  const bits = tails.bits - step;
  const values = tails.values.map((tail) => BigInt.asIntN(bits, tail));
  const digits = new Float64Array(values.length);
  tails.values.forEach((tail, i) => (digits[i] = Number((tail - values[i]) >> BigInt(bits))));
  return { digits, rest: { values, bits } };
}

function height(entries: readonly number[]): number {
  return entries.reduce((most, entry) => Math.max(most, Math.abs(entry)), 0);
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function sumOfSizes(vector: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < vector.length; i++) sum += Math.abs(vector[i]);
  return sum;
}
