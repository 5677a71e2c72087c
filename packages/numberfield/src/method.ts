import {
  type Extension,
  integerGcd,
  isExtension,
  isFiniteField,
  type Method,
  type Poly,
  Polynomial,
  type Run,
} from '@polyfactor/core';
import { univariateOperations, yunSquareFree } from '@polyfactor/zx';
import { embedPoly } from './linear-forms.js';
import { inGround } from './quotient/field.js';
import { NumberField } from './number-field.js';

/** One variable over a number field: square-free decomposition, then an extension splitter on each part. */
export const numberFieldMethod: Method = {
  role: 'method',
  name: 'number-field',
  description: 'One variable over a number field: square-free parts, then the extension splitter on each',
  citation: 'Encarnación, Computing GCDs of Polynomials over Algebraic Number Fields (1995)',
  supports: (f) => f.ring instanceof NumberField && f.usedVariables().length === 1,
  ...univariateOperations({
    squareFreeParts: (f, run) => yunSquareFree(f.monic(), run.deadline),
    irreducibleFactors(part, run, lead) {
      const field = fieldOf(part);
      return coarseFactors(field, part, run).flatMap((g) => split(field, g, lead, run));
    },
  }),
};

function fieldOf<E>({ ring: { base } }: Poly<E>): Extension<unknown, E> {
  if (!isExtension(base) || isFiniteField(base)) throw new TypeError(`${base.name} is not a number field`);
  return base;
}

function overGround<G, E>(field: Extension<G, E>, f: Poly<E>): Poly<G> | undefined {
  const coefficients = f.coefficients().map((c) => inGround(field, c));
  return coefficients.every((c) => c !== undefined)
    ? field.ground.polynomials.fromCoefficients(coefficients)
    : undefined;
}

/**
 * A shortcut: a polynomial over the ground field is first factored there, which is far cheaper. The highest degree
 * comes first, since what a splitter prepares for it serves the others.
 */
function coarseFactors<G, E>(field: Extension<G, E>, f: Poly<E>, run: Run): Poly<E>[] {
  const below = run.shortcuts && f.degree > 1 ? overGround(field, f) : undefined;
  if (!below) return [f];
  return run
    .factor(Polynomial.fromDense(below, 'x'))
    .factors.map(({ factor }) => embedPoly(field, factor.toDense().monic()))
    .sort((a, b) => b.degree - a.degree);
}

function split<G, E>(field: Extension<G, E>, polynomial: Poly<E>, lead: E, run: Run): Poly<E>[] {
  const { degree } = polynomial;
  // What is irreducible over the ground field stays so in an extension whose degree is prime to its own.
  const isCoprime = run.shortcuts && integerGcd(BigInt(degree), BigInt(field.dimension)) === 1n;
  let factors = [polynomial];
  if (degree > 1 && !(isCoprime && overGround(field, polynomial))) {
    const problem = { field, polynomial, lead };
    const { strategy, parameters } = run.choose('extensionSplitter', problem);
    factors = run.stage('splitting', { strategy: strategy.name, degree }, () =>
      strategy.split(problem, run, parameters),
    );
  }
  for (const factor of factors) run.emit('factor:found', { degree: factor.degree });
  return factors;
}
