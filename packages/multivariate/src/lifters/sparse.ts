import {
  type MultivariateLifter,
  type MultivariateLiftProblem,
  type Poly,
  Polynomial,
  type Run,
} from '@polyfactor/core';
import { type Assignment, Evaluator } from '../images/evaluator.js';
import { interpolateForms, type NextImages } from '../images/sparse-interpolation.js';
import { bivariateLift } from './bivariate-lift.js';

/**
 * A random value hides no term, so the factors in the first j variables show the monomials of those in j + 1. Their
 * coefficients in the new variable come from bivariate lifts at the powers of one point, through Vandermonde systems.
 */
export const sparse: MultivariateLifter = {
  role: 'multivariateLifter',
  name: 'sparse',
  description:
    'Takes the support of each stage as the form of the next, and interpolates from bivariate lifts',
  citation:
    'Monagan and Tuncer, Sparse Multivariate Hensel Lifting: A High-Performance Design and Implementation (2018)',
  lift<C>(
    { field, polynomial, point, factors, leads }: MultivariateLiftProblem<C>,
    run: Run,
  ): Polynomial<C>[] | undefined {
    const { variables } = polynomial;
    const [whole, ...leadEvaluators] = [polynomial, ...leads].map((f) => new Evaluator(f));

    function imagesAt(known: readonly Polynomial<C>[], y: number, ratio: Assignment<C>): NextImages<C> {
      const layout = { place: y, stride: whole.degrees[y] + 1 };
      const fixed = variables.map((_, v) => (v > y ? point[v - 1] : undefined));
      const [targets, ...leadImages] = [whole, ...leadEvaluators].map((evaluator) =>
        evaluator.images(ratio, fixed, layout),
      );
      const starts = known.map((factor) => new Evaluator(factor).images(ratio, []));
      const lift = bivariateLift(field.polynomials, point[y - 1], whole.degrees[0] + 1, layout.stride);
      const next = (list: typeof starts): Poly<C>[] => list.map((images) => images.next().value);
      return () => lift(targets.next().value, next(starts), next(leadImages), run.deadline);
    }

    let known = factors.map((u) => Polynomial.fromDense(u, variables[0], variables));
    for (let y = 1; y < variables.length; y++) {
      const forms = known;
      const lifted = interpolateForms(field, forms, y, (ratio) => imagesAt(forms, y, ratio), run);
      if (!lifted) return undefined;
      known = lifted;
      run.emit('variable:lifted', {
        variable: variables[y],
        terms: known.reduce((sum, f) => sum + f.termCount, 0),
      });
    }
    return known;
  },
};
