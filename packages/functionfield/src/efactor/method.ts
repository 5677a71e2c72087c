import type { Arguments, Method, Polynomial, Run } from '@polyfactor/core';
import {
  type Coefficients,
  evidenceByExponents,
  multivariateEvidence,
  operationsOver,
} from '@polyfactor/multivariate';
import { NumberField } from '@polyfactor/numberfield';
import { FunctionField } from '../algebraic/field.js';
import { FlatField } from '../algebraic/flat.js';
import { factorByGenerators } from '../algebraic/generator-roots.js';
import { normalizingLast } from '../algebraic/results.js';
import { AlgebraicCoefficients } from './coefficients.js';
import { firstChoices } from './first-choices.js';
import { withPaperStrategies } from './paper/run.js';
import { hasRootlessImage, proofByImage } from './questions.js';

/** Whether f is over a separable function field, or in several variables over a number field. */
export function isAlgebraicProblem(f: Polynomial): boolean {
  if (f.ring instanceof FunctionField) return !f.ring.separableModel;
  return f.ring instanceof NumberField && f.usedVariables().length > 1;
}

/** For a polynomial over an algebraic field of characteristic 0. */
export function algebraicCoefficients<E>(
  { ring }: Polynomial<E>,
  run: Run,
  parameters: Arguments,
): Coefficients<E> {
  const coefficients: Coefficients<unknown> = new AlgebraicCoefficients(
    FlatField.of(ring) as FlatField<bigint>,
    run,
    firstChoices(parameters),
  );
  return coefficients as Coefficients<E>;
}

const operations = normalizingLast(operationsOver(algebraicCoefficients));
const whole = { default: 0, integer: true, minimum: 0 };

export const efactor: Method = {
  role: 'method',
  name: 'efactor',
  description:
    'Over algebraic number and function fields: factors one image, and lifts variables, parameters and integers',
  citation:
    'Javadi and Monagan, On Factorization of Multivariate Polynomials over Algebraic Number and Function Fields',
  parameters: {
    point: { description: 'Values for the first attempt, as in t=12;y=5', default: '' },
    prime: { description: 'The prime of the first attempt; 0 for one of 31 bits', ...whole },
    degreeBound: {
      description: "The first bound on a factor's degree in a parameter; 0 for Abbott's",
      ...whole,
    },
    coefficientBits: {
      description: "The first bound on a factor's integers; 0 for one from the input",
      ...whole,
    },
    paper: {
      description:
        "The algorithm as printed: Trager's on the image, dense Hensel lifting, and Algorithm 2's linear system",
      default: false,
    },
  },
  supports: (f) => f.ring.characteristic === 0n && isAlgebraicProblem(f),
  ...operations,
  irreducibility: (f, run, parameters) =>
    f.ring instanceof NumberField
      ? multivariateEvidence(f, algebraicCoefficients(f, run, parameters), run)
      : (evidenceByExponents(f, run) ?? proofByImage(f, run)),
  roots: (f, run) => (hasRootlessImage(f, run) ? [] : undefined),
  factor(f, run, parameters) {
    if (!parameters?.paper) return factorByGenerators(f, run) ?? operations.factor(f, run, parameters);
    // The paper takes its gcds from another, so they keep the plain run.
    const { factor } = operationsOver((g) => algebraicCoefficients(g, run, parameters));
    return factor(f, withPaperStrategies(run), parameters);
  },
};
