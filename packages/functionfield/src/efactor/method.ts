import {
  type Arguments,
  isPrime,
  type Method,
  PolyfactorError,
  type Polynomial,
  type Run,
} from '@polyfactor/core';
import { type Coefficients, operationsOver } from '@polyfactor/multivariate';
import { NumberField } from '@polyfactor/numberfield';
import { FunctionField } from '../algebraic/field.js';
import { FlatField } from '../algebraic/flat.js';
import { AlgebraicCoefficients } from './coefficients.js';
import type { FirstChoices } from './search.js';

/** Whether f is over an algebraic function field, or in several variables over a number field. */
export function isAlgebraicProblem(f: Polynomial): boolean {
  return f.ring instanceof FunctionField || (f.ring instanceof NumberField && f.usedVariables().length > 1);
}

function firstChoices({ point = '', prime, degreeBound, coefficientBits }: Arguments): FirstChoices {
  const values = String(point)
    .split(';')
    .filter((text) => text.trim() !== '')
    .map((text) => {
      const match = /^\s*(\w+)\s*=\s*(-?\d+)\s*$/.exec(text);
      if (match) return [match[1], BigInt(match[2])] as const;
      throw new PolyfactorError(
        'unknown-strategy',
        `write the point of efactor as in "t=12;y=5", not "${String(point)}"`,
      );
    });
  if (prime && !(Number(prime) > 2 && Number(prime) < 2 ** 31 && isPrime(BigInt(prime)))) {
    throw new PolyfactorError(
      'unknown-strategy',
      `the prime of efactor must be an odd prime below 2^31, not ${prime}`,
    );
  }
  return {
    values: new Map(values),
    prime: prime ? BigInt(prime) : undefined,
    degreeBound: Number(degreeBound) || undefined,
    coefficientBits: Number(coefficientBits) || undefined,
  };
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
  },
  supports: (f) => f.ring.characteristic === 0n && isAlgebraicProblem(f),
  ...operationsOver(algebraicCoefficients),
};
