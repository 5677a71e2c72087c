import {
  type Deadline,
  type LocalFactorization,
  log2,
  mod,
  type Poly,
  type Recombiner,
} from '@polyfactor/core';
import { log2RootBound } from '../bounds.js';
import { type Column, MIN_SPARE_BITS } from '../lattice/column.js';
import { recombineByColumns } from '../lattice/refinement.js';

/** The first precision leaves room for this many traces. */
const STARTING_TRACES = 3;

/** Van Hoeij's original knapsack, whose columns are power sums of the roots. */
export const knapsackTraces: Recombiner = {
  role: 'recombiner',
  name: 'knapsack-traces',
  description: 'Lattice reduction on the power sums of the roots, one at a time',
  citation:
    'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §3.1, after van Hoeij',
  recombine(problem, run) {
    if (problem.done) return;
    const f = problem.polynomial;
    // For a root α, lc(f)·α is an algebraic integer, so the sum of its j-th powers over a true factor is whole.
    const rootBits = log2(f.leadingCoefficient) + log2RootBound(f);
    const log2Bound = (j: number): number => Math.log2(f.degree) + j * rootBits;
    recombineByColumns(
      problem,
      log2Bound(Math.min(STARTING_TRACES, f.degree)),
      (precision) => traceColumns(problem, log2Bound, precision, run.deadline),
      run,
    );
  },
};

/** lc(f)^j·Tr_j(fᵢ) modulo p^precision for j = 1, 2, …, for as long as the bounds leave room. */
function* traceColumns(
  { place, polynomial, factors }: LocalFactorization,
  log2Bound: (j: number) => number,
  precision: number,
  deadline: Deadline,
): Generator<Column, void> {
  const modulus = place.prime ** BigInt(precision);
  const sums = factors.map((g) => powerSums(place.resize(g, precision), modulus));
  let scale = 1n;
  for (let j = 1; j <= polynomial.degree && log2Bound(j) + MIN_SPARE_BITS <= log2(modulus); j++) {
    deadline.check();
    scale = (scale * polynomial.leadingCoefficient) % modulus;
    const values = sums.map((sum) => (scale * sum.next().value) % modulus);
    yield { values, modulus, log2Bound: log2Bound(j) };
  }
}

/** Tr₁, Tr₂, … of a monic g, by Newton's identities. */
function* powerSums(g: Poly<bigint>, modulus: bigint): Generator<bigint, never> {
  const [fromTop, traces] = [[1n], [0n]];
  for (let j = 1; ; j++) {
    if (j <= g.degree) fromTop.push(g.coefficient(g.degree - j));
    let sum = j <= g.degree ? BigInt(j) * fromTop[j] : 0n;
    for (let i = Math.min(j - 1, g.degree); i > 0; i--) sum += fromTop[i] * traces[j - i];
    traces.push(mod(-sum, modulus));
    yield traces[j];
  }
}
