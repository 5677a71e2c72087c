import { type Method, perRun, type Polynomial, type Product, type Run } from '@polyfactor/core';
import { type Coefficients, degrees, evidenceByExponents, operationsOver } from '@polyfactor/multivariate';
import { FunctionField, type Model } from '../algebraic/field.js';
import { type FlatField, flatOf } from '../algebraic/flat.js';
import { factorByGenerators } from '../algebraic/generator-roots.js';
import { inNormalForm, normalizingLast, squareFreeFromFactors } from '../algebraic/results.js';
import { factorIn, gcdIn } from '../separating/method.js';
import { rationalModel } from '../separating/model.js';
import type { Quotient, Value } from '../separating/presentation.js';
import { FibreCoefficients } from './coefficients.js';
import { inflatedFactors, isInflated } from './inflation.js';

const knownCoefficients = perRun(() => new Map<object, Coefficients<unknown>>());
const knownModels = perRun(() => new Map<object, Model | undefined>());

/** For a polynomial over a separable extension of GF(p)(t₁ … tₖ). */
export function fibreCoefficients<E>(f: Polynomial<E>, run: Run): Coefficients<E> {
  const known = knownCoefficients(run);
  if (!known.has(f.ring)) known.set(f.ring, new FibreCoefficients(flatOf(f) as FlatField<bigint>, run));
  return known.get(f.ring) as Coefficients<E>;
}

/** A shortcut: a field of rational functions in other symbols needs no norm. */
function shortcutModel({ ring }: Polynomial, run: Run): Model | undefined {
  const known = knownModels(run);
  if (run.shortcuts && !known.has(ring))
    known.set(
      ring,
      rationalModel(ring as Quotient, { deadline: run.deadline, factor: run.factor.bind(run) }),
    );
  return known.get(ring);
}

const operations = normalizingLast(operationsOver(fibreCoefficients));

function factor(f: Polynomial, run: Run): Product<unknown> {
  if (f.totalDegree === 1) return inNormalForm(f, [{ factor: f, multiplicity: 1 }], run);
  const divided = factorByGenerators(f, run);
  if (divided) return divided;
  const model = shortcutModel(f, run);
  if (model) return factorIn(model, f, run);
  if (!isInflated(f)) return operations.factor(f, run, {});
  return inNormalForm(f, inflatedFactors(f.ring as Quotient, f as Polynomial<Value>, run), run);
}

export const interpolationMethod: Method = {
  role: 'method',
  name: 'interpolation',
  description:
    'Over separable extensions of GF(q)(t,…): splits by the norm on one line, and interpolates the parameters',
  supports: ({ ring }) => ring instanceof FunctionField && ring.characteristic > 0n && !ring.separableModel,
  factor,
  irreducibility: evidenceByExponents,

  /** Below degree p, Yun's algorithm misses nothing. */
  squareFree: (f, run) =>
    degrees(f).every((degree) => degree < f.ring.characteristic)
      ? operations.squareFree(f, run, {})
      : squareFreeFromFactors(f, factor, run),

  gcd(f, g, run) {
    const model = shortcutModel(f, run);
    return model ? gcdIn(model, f, g, run) : operations.gcd(f, g, run, {});
  },
};
