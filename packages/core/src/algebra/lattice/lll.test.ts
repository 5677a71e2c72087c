import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Deadline } from '../../deadline.js';
import { abs } from '../integers/arithmetic.js';
import { LoadedBasis } from '../../kernels/lattice.js';
import { Random } from '../random.js';
import { reduceLattice, reduceLatticeExactly, type ReductionOptions } from './index.js';

type Matrix = readonly (readonly bigint[])[];

const dot = (a: readonly bigint[], b: readonly bigint[]): bigint => a.reduce((s, x, i) => s + x * b[i], 0n);
const toDoubles = (rows: Matrix): Float64Array[] => rows.map((row) => Float64Array.from(row, Number));

/** Bareiss elimination of the Gram matrix: [i][i] is the i-th Gram determinant, and [i][j]/[j][j] is μ. */
function gramMinors(rows: Matrix): bigint[][] {
  const g = rows.map((a) => rows.map((b) => dot(a, b)));
  for (let k = 0; k < g.length; k++)
    for (let i = k + 1; i < g.length; i++)
      for (let j = k + 1; j < g.length; j++)
        g[i][j] = (g[i][j] * g[k][k] - g[i][k] * g[k][j]) / (k > 0 ? g[k - 1][k - 1] : 1n);
  return g;
}

const volume = (rows: Matrix): bigint => gramMinors(rows).at(-1)?.at(-1) ?? 1n;
const isInSpan = (rows: Matrix, vector: readonly bigint[]): boolean => volume([...rows, vector]) === 0n;

function isReduced(rows: Matrix): boolean {
  const g = gramMinors(rows);
  const d = (i: number): bigint => (i < 0 ? 1n : g[i][i]);
  return g.every(
    (row, i) =>
      row.slice(0, i).every((lambda, j) => 100n * abs(lambda) <= 51n * d(j)) &&
      (i === 0 || 100n * (d(i) * d(i - 2) + row[i - 1] ** 2n) >= 98n * d(i - 1) ** 2n),
  );
}

/** The rows (eᵢ, weightᵢ). */
const knapsackRows = (weights: readonly bigint[]): Matrix =>
  weights.map((weight, i) => [...weights.map((_, j) => BigInt(i === j)), weight]);

const weights = (bits: bigint): fc.Arbitrary<bigint[]> =>
  fc.array(fc.bigInt(-(1n << bits), 1n << bits), { minLength: 1, maxLength: 20, size: 'max' });

function inDoubles(rows: Matrix, options?: ReductionOptions): Matrix {
  const reduction = reduceLattice(toDoubles(rows), options);
  if (!reduction) throw new Error('doubles were not enough');
  return reduction.rows.map((row) => Array.from(row, BigInt));
}

const exactly = (rows: Matrix, options?: ReductionOptions): Matrix =>
  reduceLatticeExactly(rows, options).rows;

function expectReducedBasisOfKnapsack(rows: Matrix, list: readonly bigint[]): void {
  for (const row of rows) expect(dot(list, row)).toBe(row.at(-1));
  expect(volume(rows)).toBe(1n + dot(list, list));
  expect(isReduced(rows)).toBe(true);
}

describe.each([
  { name: 'in doubles', reduce: inDoubles, bits: 36n },
  { name: 'in exact integers', reduce: exactly, bits: 90n },
])('LLL $name', ({ reduce, bits }) => {
  it('returns a reduced basis of the same lattice', () => {
    fc.assert(
      fc.property(weights(bits), (list) => expectReducedBasisOfKnapsack(reduce(knapsackRows(list)), list)),
      { numRuns: 40 },
    );
  });

  it('keeps a vector that is exactly as long as the bound', () => {
    fc.assert(
      fc.property(weights(bits), fc.infiniteStream(fc.bigInt(-2n, 2n)), (list, stream) => {
        const multipliers = list.map(() => stream.next().value as bigint);
        const planted = [...multipliers, 1n, 0n];
        const rows = knapsackRows([...list, -dot(list, multipliers)]);
        expect(isInSpan(reduce(rows, { squaredBound: Number(dot(planted, planted)) }), planted)).toBe(true);
      }),
      { numRuns: 40 },
    );
  });

  it('removes a row just above the bound and not one at it', () => {
    const rows = [
      [3n, 4n, 0n],
      [-8n, 6n, 1000n],
    ];
    const lengths = [24, 25, 1000099, 1000100].map((squaredBound) => reduce(rows, { squaredBound }).length);
    expect(lengths).toEqual([0, 1, 1, 2]);
  });

  it('accepts an empty basis', () => expect(reduce([])).toEqual([]));

  it('stops at the deadline', () => {
    expect(() => reduce(knapsackRows([5n, 7n]), { deadline: new Deadline(0) })).toThrow('out of time');
  });
});

describe('the edge of doubles', () => {
  it('gives up or is exact with entries near 2^53', () => {
    const random = new Random(3);
    const outcomes = new Set<boolean>();
    for (let trial = 0; trial < 200; trial++) {
      const top = 1n << BigInt(48 + (trial % 6));
      const list = Array.from({ length: 2 + random.below(8) }, () => top - 1n - random.bigintBelow(top));
      const rows = reduceLattice(toDoubles(knapsackRows(list)))?.rows.map((row) => Array.from(row, BigInt));
      outcomes.add(rows !== undefined);
      if (rows) expectReducedBasisOfKnapsack(rows, list);
    }
    expect(outcomes.size).toBe(2);
  });

  it('never proves a Gram–Schmidt norm too large, though its estimates are', () => {
    const random = new Random(5);
    let [overestimates, proofs] = [0, 0];
    for (let trial = 0; trial < 120; trial++) {
      const rows = knapsackRows(
        Array.from({ length: 6 }, () => random.bigintBelow(4n << BigInt(trial % 50))),
      );
      const basis = new LoadedBasis(toDoubles(rows), Deadline.NEVER);
      // With so low a δ nothing is swapped, and the basis stays ill-conditioned.
      if (!basis.sweep(1e-40)) continue;
      const g = gramMinors(basis.rows().map((row) => Array.from(row, BigInt)));
      const exceeds = (norm: number, i: number): boolean =>
        BigInt(norm * 2 ** 200) ** 2n * (i > 0 ? g[i - 1][i - 1] : 1n) > g[i][i] << 400n;
      if (basis.estimatedNorms().some(exceeds)) overestimates++;
      const proved = basis.provedNorms();
      if (proved.every((norm) => norm > 0)) proofs++;
      expect(proved.some(exceeds)).toBe(false);
    }
    expect(Math.min(overestimates, proofs)).toBeGreaterThan(30);
  });

  it('refuses dependent rows', () => {
    const rows = [
      [1n, 2n],
      [2n, 4n],
    ];
    expect(reduceLattice(toDoubles(rows))).toBeUndefined();
    expect(() => reduceLatticeExactly(rows)).toThrow('independent');
  });
});
