import type { Method, Polynomial, Product, Run } from '@polyfactor/core';
import { inNormalForm, monicOf, squareFreeFromFactors } from '../algebraic/results.js';
import { FunctionField, type Model } from '../algebraic/field.js';

/** An isomorphism of fields keeps factors and gcds, so they are found in the model and brought back. */
export function factorIn(model: Model, f: Polynomial, run: Run): Product<unknown> {
  const { factors } = run.factor(run.stage('change-of-parameters', {}, () => model.forward(f)));
  return inNormalForm(
    f,
    factors.map((power) => ({ ...power, factor: model.backward(power.factor, f.ring) })),
    run,
  );
}

export function gcdIn(model: Model, f: Polynomial, g: Polynomial, run: Run): Polynomial {
  const [a, b] = run.stage('change-of-parameters', {}, () => [f, g].map((h) => model.forward(h)));
  return monicOf(model.backward(run.gcd(a, b), f.ring), run);
}

function modelOf({ ring }: Polynomial): Model {
  if (ring instanceof FunctionField && ring.separableModel) return ring.separableModel;
  throw new TypeError(`${ring.name} is not an inseparable extension`);
}

const factor = (f: Polynomial, run: Run): Product<unknown> => factorIn(modelOf(f), f, run);

export const separatingBasisMethod: Method = {
  role: 'method',
  name: 'separating-basis',
  description:
    'Over inseparable extensions of GF(q)(t,…): takes parameters over which the field is separable',
  citation: 'Mac Lane, Modular Fields I: Separating Transcendence Bases (1939)',
  supports: ({ ring }) => ring instanceof FunctionField && ring.separableModel !== undefined,
  factor,
  squareFree: (f, run) => squareFreeFromFactors(f, factor, run),
  gcd: (f, g, run) => gcdIn(modelOf(f), f, g, run),
};
