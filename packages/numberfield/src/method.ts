import {
  type Extension,
  integerGcd,
  isExtension,
  isFiniteField,
  type Method,
  type Poly,
  Polynomial,
  type Power,
  type Product,
  type Run,
} from '@polyfactor/core';
import { yunSquareFree } from '@polyfactor/zx';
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

  factor: (f, run) =>
    decompose(f, run, (field, part) =>
      coarseFactors(field, part, run).flatMap((g) => split(field, g, f.leadingCoefficient, run)),
    ),

  squareFree: (f, run) => decompose(f, run, (_field, part) => [part]),

  gcd(f, g, run) {
    const [variable] = [...f.usedVariables(), ...g.usedVariables()];
    return Polynomial.fromDense(f.toDense().gcd(g.toDense(), run.deadline), variable, f.variables);
  },
};

function decompose<E>(
  f: Polynomial<E>,
  run: Run,
  refine: (field: Extension<unknown, E>, part: Poly<E>) => Poly<E>[],
): Product<E> {
  const { ring: field } = f;
  if (!isExtension(field) || isFiniteField(field)) throw new TypeError(`${field.name} is not a number field`);
  const [variable] = f.usedVariables();
  const parts = run.stage('square-free', { degree: f.totalDegree }, () =>
    yunSquareFree(f.toDense().monic(), run.deadline),
  );
  const factors = parts.flatMap(({ factor: part, multiplicity }): Power<Polynomial<E>>[] =>
    refine(field, part).map((factor) => ({
      factor: Polynomial.fromDense(factor, variable, f.variables),
      multiplicity,
    })),
  );
  return { unit: f.leadingCoefficient, factors };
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
