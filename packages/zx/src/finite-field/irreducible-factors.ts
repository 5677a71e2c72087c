import { type FiniteField, isExtension, type ModularProblem, type Poly, type Run } from '@polyfactor/core';
import { factorBinomialDivisor } from './binomial.js';
import { factorThroughSubfield } from './subfield-descent.js';

/** By the modular factorer, unless the caller has named an extension splitter that can do it. */
export function irreducibleFactors<E>(field: FiniteField<E>, polynomial: Poly<E>, run: Run): Poly<E>[] {
  const splitter = isExtension(field) ? run.named('extensionSplitter', { field, polynomial }) : undefined;
  if (splitter && isExtension(field)) {
    return run.stage('splitting', { strategy: splitter.strategy.name, degree: polynomial.degree }, () =>
      announced(splitter.strategy.split({ field, polynomial }, run, splitter.parameters), run),
    );
  }
  return announced(modularFactors({ field, polynomial }, run), run);
}

/** By a shortcut if one applies and no modular factorer is named. */
export function modularFactors<E>(problem: ModularProblem<E>, run: Run): Poly<E>[] {
  const { polynomial } = problem;
  if (run.shortcuts && !run.isNamed('modularFactorer')) {
    const factors =
      factorThroughSubfield(problem, run, (smaller) => modularFactors(smaller, run)) ??
      factorBinomialDivisor(problem, run);
    if (factors) return factors;
  }
  const { strategy, parameters } = run.choose('modularFactorer', problem);
  return run.stage('modular-factoring', { strategy: strategy.name, degree: polynomial.degree }, () =>
    strategy.factor(problem, run, parameters),
  );
}

function announced<E>(factors: Poly<E>[], run: Run): Poly<E>[] {
  for (const { degree } of factors) run.emit('factor:found', { degree });
  return factors;
}
