import {
  type FiniteField,
  isExtension,
  isFiniteField,
  type Method,
  type Poly,
  Polynomial,
  type Power,
  type Product,
  type Run,
} from '@polyfactor/core';
import { finiteFieldSquareFree } from './square-free.js';

/** One variable over a finite field: square-free decomposition, then a modular factorer on each part. */
export const finiteFieldMethod: Method = {
  role: 'method',
  name: 'finite-field',
  description: 'One variable over a finite field: square-free parts, then the modular factorer on each',
  citation: 'von zur Gathen and Gerhard, Modern Computer Algebra, chapter 14',
  supports: (f) => isFiniteField(f.ring) && f.usedVariables().length === 1,

  factor: (f, run) =>
    decompose(f, (field, dense) =>
      squareFreeParts(field, dense, run).flatMap(({ factor: part, multiplicity }) =>
        irreducibleFactors(field, part, run).map((factor) => ({ factor, multiplicity })),
      ),
    ),

  squareFree: (f, run) => decompose(f, (field, dense) => squareFreeParts(field, dense, run)),

  gcd(f, g, run) {
    const [variable] = [...f.usedVariables(), ...g.usedVariables()];
    return Polynomial.fromDense(f.toDense().gcd(g.toDense(), run.deadline), variable, f.variables);
  },
};

/** Runs a decomposition on the dense form of f. */
function decompose<E>(
  f: Polynomial<E>,
  intoPowers: (field: FiniteField<E>, dense: Poly<E>) => Power<Poly<E>>[],
): Product<E> {
  if (!isFiniteField(f.ring)) throw new TypeError(`${f.ring.name} is not a finite field`);
  const [variable] = f.usedVariables();
  const dense = f.toDense();
  const factors = intoPowers(f.ring, dense).map(({ factor, multiplicity }) => ({
    factor: Polynomial.fromDense(factor, variable, f.variables),
    multiplicity,
  }));
  return { unit: dense.leadingCoefficient, factors };
}

function squareFreeParts<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Power<Poly<E>>[] {
  return run.stage('square-free', { degree: f.degree }, () => finiteFieldSquareFree(field, f, run.deadline));
}

/** By the modular factorer, unless the caller has named an extension splitter that can do it. */
function irreducibleFactors<E>(field: FiniteField<E>, polynomial: Poly<E>, run: Run): Poly<E>[] {
  const splitter = isExtension(field) ? run.named('extensionSplitter', { field, polynomial }) : undefined;
  if (splitter && isExtension(field)) {
    return run.stage('splitting', { strategy: splitter.strategy.name, degree: polynomial.degree }, () =>
      announced(splitter.strategy.split({ field, polynomial }, run, splitter.parameters), run),
    );
  }
  const problem = { field, polynomial };
  const { strategy, parameters } = run.choose('modularFactorer', problem);
  return run.stage('modular-factoring', { strategy: strategy.name, degree: polynomial.degree }, () =>
    announced(strategy.factor(problem, run, parameters), run),
  );
}

function announced<E>(factors: Poly<E>[], run: Run): Poly<E>[] {
  for (const { degree } of factors) run.emit('factor:found', { degree });
  return factors;
}
