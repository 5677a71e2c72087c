import {
  type Extension,
  type ExtensionSplitter,
  isFiniteField,
  type Poly,
  Polynomial,
  type Run,
  type SplitProblem,
} from '@polyfactor/core';
import { linearForm } from '../linear-forms.js';
import { operationsOf } from '../operations.js';
import { components } from './components.js';

/** Over a small finite field every shift may fail. After this many, the modular factorer takes over. */
const FINITE_SHIFTS = 24;

/** Splits f by factoring a square-free norm of f(x − s), for a linear form s in the generators. */
export const trager: ExtensionSplitter = {
  role: 'extensionSplitter',
  name: 'trager',
  description:
    'Shifts the variable until the norm is square-free, and factors the norm over the ground field',
  citation: 'Trager, Algebraic Factoring and Rational Function Integration (1976)',
  split<G, E>({ field, polynomial: f }: SplitProblem<G, E>, run: Run): Poly<E>[] {
    if (f.degree === 1) return [f];
    for (let attempt = 0; ; attempt++) {
      if (attempt === FINITE_SHIFTS && isFiniteField(field)) {
        run.emit('restart', {
          reason: 'no shift gives a square-free norm, so the modular factorer takes over',
        });
        const { strategy, parameters } = run.choose('modularFactorer', { field, polynomial: f });
        return strategy.factor({ field, polynomial: f }, run, parameters);
      }
      const shift =
        attempt > 0 && isFiniteField(field) ? field.random(run.random) : linearForm(field, attempt);
      const shifted = f.translate(field.negate(shift));
      const norm = run.stage('norm', { degree: f.degree * field.dimension }, () =>
        squareFreeNorm(field, shifted, run),
      );
      if (norm)
        return components(field, shifted, f.ring.x, norm, run).map(({ factor }) => factor.translate(shift));
      run.emit('restart', { reason: 'the norm is not square-free' });
    }
  },
};

function squareFreeNorm<G, E>(field: Extension<G, E>, f: Poly<E>, run: Run): Poly<G> | undefined {
  const operations = operationsOf(field);
  if (operations.squareFreeNorm) return operations.squareFreeNorm(f, run);
  const norm = operations.norm(f, run.deadline);
  const [polynomial, derivative] = [norm, norm.derivative()].map((g) => Polynomial.fromDense(g, 'x'));
  return run.gcd(polynomial, derivative).isConstant() ? norm : undefined;
}
