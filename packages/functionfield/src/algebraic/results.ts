// The last step of each method over an algebraic field: from associates to the normal form.
import type { Method, Polynomial, Power, Product, Run } from '@polyfactor/core';
import { unitOf } from '@polyfactor/multivariate';
import { monicAssociate, normalize } from './associates.js';
import { type Element, flatOf } from './flat.js';

type Over = Polynomial<Element>;

/** The decomposition of f into associates of these coprime factors. */
export function inNormalForm(
  f: Polynomial,
  powers: readonly Power<Polynomial>[],
  run: Run,
): Product<unknown> {
  const flat = flatOf(f);
  const factors = powers.map(({ factor, multiplicity }) => ({
    factor: normalize(flat, factor as Over, run.deadline).primitive,
    multiplicity,
  }));
  return { unit: unitOf(f as Over, factors), factors };
}

export function monicOf(f: Polynomial, run: Run): Polynomial {
  const flat = flatOf(f);
  const cleared = monicAssociate(flat, f as Over, run.deadline);
  return cleared.scale(flat.field.inverse(cleared.leadingCoefficient));
}

/** Operations that work with any associates, and bring only their results to normal form. */
export function normalizingLast(
  operations: Required<Pick<Method, 'factor' | 'squareFree' | 'gcd'>>,
): typeof operations {
  return {
    factor: (f, run, parameters) => inNormalForm(f, operations.factor(f, run, parameters).factors, run),
    squareFree: (f, run, parameters) =>
      inNormalForm(f, operations.squareFree(f, run, parameters).factors, run),
    gcd: operations.gcd,
  };
}

/**
 * Over a field that is not perfect, derivatives do not show the multiplicities, so they come from the factors.
 * None are needed if f is prime to its derivatives, which a repeated factor would divide.
 */
export function squareFreeFromFactors(
  f: Polynomial,
  factor: (f: Polynomial, run: Run) => Product<unknown>,
  run: Run,
): Product<unknown> {
  const isPlain =
    run.shortcuts && f.variables.reduce((common, x) => run.gcd(common, f.derivative(x)), f).isConstant();
  const factors = isPlain ? [{ factor: f, multiplicity: 1 }] : factor(f, run).factors;
  const parts = [...new Set(factors.map(({ multiplicity }) => multiplicity))].map((multiplicity) => ({
    factor: factors
      .filter((power) => power.multiplicity === multiplicity)
      .map((power) => power.factor)
      .reduce((a, b) => a.multiply(b, run.deadline)),
    multiplicity,
  }));
  return inNormalForm(f, parts, run);
}
