import { type FiniteField, type Poly, type Run, smallGcd } from '@polyfactor/core';
import { factorBinomialDivisor } from '../finite-field/binomial.js';
import { descend } from '../finite-field/descent.js';
import { foldedGcd } from '../finite-field/extension-roots.js';
import { frobeniusMatrixOfAnyWidth } from '../finite-field/frobenius-matrix-multiword.js';
import { modularFactors } from '../finite-field/irreducible-factors.js';
import { finiteFieldSquareFree } from '../finite-field/square-free.js';
import { type Finding, leastFactor, properFactor } from './finding.js';
import { FrobeniusTests } from './rabin.js';

/** Up to this degree, all the degrees of the factors in one kernel call take less than the first few in many. */
const MATRIX_DEGREE = 40;

/** Over an extension of degree k, an irreducible of degree n splits into gcd(n, k) factors. */
function bySubfield<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Finding<E> | undefined {
  const descent = descend(field, f);
  if (!descent) return undefined;
  const { index, polynomial } = descent;
  const inner = run.stage('subfield', { degree: f.degree }, () =>
    finiteFieldFinding(descent.field, polynomial, run),
  );
  if (inner.kind === 'factor') return properFactor(descent.embed(inner.factor));
  if (smallGcd(f.degree, index) === 1)
    return { kind: 'subfield', over: `GF(${descent.field.order})`, index, inner };
  return leastFactor(modularFactors({ field, polynomial: f }, run));
}

/** By the degrees that a modular factorer finds, for a square-free f. */
function byPattern<E>(field: FiniteField<E>, polynomial: Poly<E>, run: Run): Finding<E> {
  const { degree } = polynomial;
  const problem = { field, polynomial };
  const { strategy, parameters } = run.choose('modularFactorer', problem);
  return run.stage('modular-factoring', { strategy: strategy.name, degree }, () => {
    const pattern = strategy.pattern?.(problem, run, parameters);
    if (pattern?.degrees.length === 1) return { kind: 'ben-or', upTo: degree >> 1 };
    if (pattern && pattern.parts.length > 1) return leastFactor(pattern.parts.map(({ product }) => product));
    const factors = pattern?.split() ?? strategy.factor(problem, run, parameters);
    return factors.length > 1 ? leastFactor(factors) : { kind: 'factorization' };
  });
}

function byTests<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Finding<E> {
  const { degree } = f;
  const problem = { field, polynomial: f };
  const isSmall = degree <= MATRIX_DEGREE && run.shortcuts && frobeniusMatrixOfAnyWidth.supports?.(problem);
  const takesPattern = isSmall || run.isNamed('modularFactorer');
  // While q^d is below the degree, the factors of degree d show in a gcd of degree q^d.
  let cleared = 0;
  for (let order = field.order; order < degree && !takesPattern; order *= field.order) {
    const found = foldedGcd(f, Number(order) - 1, run.deadline);
    run.emit('degree:reached', { degree: ++cleared, remaining: degree - found.degree });
    if (found.degree > 0) return properFactor(found);
  }
  const [part, ...others] = run.stage('square-free', { degree }, () =>
    finiteFieldSquareFree(field, f, run.deadline),
  );
  if (part.factor.degree < degree) return leastFactor([part, ...others].map(({ factor }) => factor));
  if (takesPattern) return byPattern(field, f, run);
  const factors = run.shortcuts ? factorBinomialDivisor(problem, run) : undefined;
  if (factors) return factors.length > 1 ? leastFactor(factors) : { kind: 'ben-or', upTo: degree >> 1 };
  return new FrobeniusTests(field, f, run).decide(cleared);
}

/** For a monic f of degree 2 or more. */
export function finiteFieldFinding<E>(field: FiniteField<E>, f: Poly<E>, run: Run): Finding<E> {
  if (field.isZero(f.coefficient(0))) return properFactor(f.ring.x);
  if (field.isZero(f.evaluate(field.one))) return properFactor(f.ring.x.subtract(f.ring.one));
  const descends = run.shortcuts && f.degree > 3;
  const finding = (descends ? bySubfield(field, f, run) : undefined) ?? byTests(field, f, run);
  return finding.kind !== 'factor' && f.degree <= 3 ? { kind: 'no-roots', degree: f.degree } : finding;
}
