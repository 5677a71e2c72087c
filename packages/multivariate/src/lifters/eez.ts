import {
  type Deadline,
  type MultivariateLifter,
  type MultivariateLiftProblem,
  Polynomial,
  type Run,
} from '@polyfactor/core';
import { type Diophantine, diophantine } from '../hensel/diophantine.js';
import { divideExactly, productOf } from '../terms/division.js';
import { constantLike, degrees, substitute, withLead } from '../terms/structure.js';

/** The σᵢ with Σ σᵢ·∏_{l≠i} u_l = e, for the factors u of one stage, if there are polynomial ones. */
type Solver<C> = (e: Polynomial<C>) => Polynomial<C>[] | undefined;

/** One variable y with its value α, and the most powers of y − α that a factor can need. */
interface Stage<C> {
  readonly linear: Polynomial<C>;
  readonly degree: number;
  atValue(f: Polynomial<C>): Polynomial<C>;
}

/**
 * Corrects a solution that is right at y = α, one power of y − α at a time, until nothing is left of the error.
 * @param below solves for one Taylor coefficient, in the earlier variables
 */
function refine<C>(
  start: Polynomial<C>[],
  errorOf: (solution: readonly Polynomial<C>[]) => Polynomial<C>,
  stage: Stage<C>,
  below: Solver<C>,
  deadline: Deadline,
): Polynomial<C>[] | undefined {
  let [solution, error, power] = [start, errorOf(start), stage.linear];
  for (let k = 1; !error.isZero(); k++, power = power.multiply(stage.linear)) {
    const quotient = k <= stage.degree ? divideExactly(error, power, deadline) : undefined;
    const corrections = quotient && below(stage.atValue(quotient));
    if (!corrections) return undefined;
    if (corrections.every((correction) => correction.isZero())) continue;
    solution = solution.map((part, i) => part.add(corrections[i].multiply(power, deadline)));
    error = errorOf(solution);
  }
  return solution;
}

function univariateSolver<C>(solve: Diophantine<C>, variables: readonly string[]): Solver<C> {
  return (e) => solve(e.toDense()).map((sigma) => Polynomial.fromDense(sigma, variables[0], variables));
}

/** The multivariate Diophantine equation, solved at y = α and lifted in its turn. */
function extendedSolver<C>(
  factors: readonly Polynomial<C>[],
  stage: Stage<C>,
  below: Solver<C>,
  deadline: Deadline,
): Solver<C> {
  const cofactors = factors.map((_, i) => productOf(factors.toSpliced(i, 1), deadline));
  return (e) => {
    const errorOf = (sigmas: readonly Polynomial<C>[]): Polynomial<C> =>
      sigmas.reduce((rest, sigma, i) => rest.subtract(sigma.multiply(cofactors[i], deadline)), e);
    const start = below(stage.atValue(e));
    return start && refine(start, errorOf, stage, below, deadline);
  };
}

/** It is deterministic, and assumes nothing about the terms. Its cost grows with the product of the degrees. */
export const eez: MultivariateLifter = {
  role: 'multivariateLifter',
  name: 'eez',
  description: 'Lifts one variable at a time, solving multivariate Diophantine equations by the same lifting',
  citation: 'Wang, An Improved Multivariate Polynomial Factoring Algorithm (1978)',
  lift<C>(
    { polynomial, point, factors, leads }: MultivariateLiftProblem<C>,
    run: Run,
  ): Polynomial<C>[] | undefined {
    const { variables, ring } = polynomial;
    const { deadline } = run;
    const solve = diophantine(factors);
    if (!solve) return undefined;
    let solver = univariateSolver(solve, variables);
    let known = factors.map((u) => Polynomial.fromDense(u, variables[0], variables));
    for (let y = 1; y < variables.length; y++) {
      const upToY = (f: Polynomial<C>): Polynomial<C> =>
        substitute(
          f,
          variables.map((_, v) => (v > y ? point[v - 1] : undefined)),
        );
      const target = upToY(polynomial);
      const stage: Stage<C> = {
        linear: Polynomial.variable(ring, variables[y], variables).subtract(
          constantLike(polynomial, point[y - 1]),
        ),
        degree: degrees(polynomial)[y],
        atValue: (f) =>
          substitute(
            f,
            variables.map((_, v) => (v === y ? point[y - 1] : undefined)),
          ),
      };
      const start = known.map((factor, i) => withLead(factor, upToY(leads[i])));
      const lifted = refine(
        start,
        (guess) => target.subtract(productOf(guess, deadline)),
        stage,
        solver,
        deadline,
      );
      if (!lifted) return undefined;
      known = lifted;
      run.emit('variable:lifted', {
        variable: variables[y],
        terms: known.reduce((sum, f) => sum + f.termCount, 0),
      });
      if (y + 1 < variables.length) solver = extendedSolver(known, stage, solver, deadline);
    }
    return known;
  },
};
