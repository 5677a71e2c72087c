import type { Recombiner } from '@polyfactor/core';
import { recombineByColumns } from '../../lattice/refinement.js';
import { CoefficientBounds } from './coefficient-bounds.js';
import { coefficientColumns } from './columns.js';
import { recombineAsInPaper } from './paper.js';

/** The first precision leaves room for this many coefficients from the cheaper end. */
const STARTING_DEPTH = 3;

/** Recombination by lattice reduction. Unless `paper` is set, it searches subsets if the lattice outgrows doubles. */
export const knapsack: Recombiner = {
  role: 'recombiner',
  name: 'knapsack',
  description: 'Lattice reduction on the coefficients of f·g′/g, one at a time',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §4',
  parameters: {
    paper: {
      description: "Proposition 4.4 as printed: Lemma 4.1's bounds, and every coefficient from the top down",
      default: false,
    },
  },
  recombine(problem, run, parameters) {
    if (problem.done) return;
    if (parameters?.paper) return recombineAsInPaper(problem, run);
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
