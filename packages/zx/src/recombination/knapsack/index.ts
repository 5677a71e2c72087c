import type { Recombiner } from '@polyfactor/core';
import { recombineByColumns } from '../../lattice/refinement.js';
import { CoefficientBounds } from './coefficient-bounds.js';
import { coefficientColumns } from './columns.js';

/** The first precision leaves room for this many coefficients from the cheaper end. */
const STARTING_DEPTH = 3;

/** Recombination by lattice reduction, in polynomial time. */
export const knapsack: Recombiner = {
  role: 'recombiner',
  name: 'knapsack',
  description: 'Lattice reduction on the coefficients of f·g′/g, one at a time',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §4',
  recombine(problem, run) {
    if (problem.done) return;
    const bounds = new CoefficientBounds(problem.polynomial);
    const last = problem.polynomial.degree - 2;
    const depth = Math.min(STARTING_DEPTH - 1, last);
    const startingBound = Math.min(bounds.log2Bound(depth), bounds.log2Bound(last - depth));
    recombineByColumns(
      problem,
      startingBound,
      (precision) => coefficientColumns(problem, bounds, precision, run.deadline),
      run,
    );
  },
};
