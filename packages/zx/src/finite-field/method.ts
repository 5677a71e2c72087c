import { type FiniteField, isFiniteField, type Method, type Poly } from '@polyfactor/core';
import { evidenceOn } from '../irreducibility/finding.js';
import { finiteFieldFinding } from '../irreducibility/finite-field.js';
import { finiteFieldRoots, WORD } from '../roots/finite-field.js';
import { univariateOperations } from '../univariate.js';
import { frobeniusMatrixOfAnyWidth } from './frobenius-matrix-multiword.js';
import { irreducibleFactors } from './irreducible-factors.js';
import { finiteFieldSquareFree } from './square-free.js';

/** Up to this degree, over a prime beyond a word, all the factors in one kernel call take less time than x^q in many. */
const TINY_DEGREE = 16;

/** One variable over a finite field: square-free decomposition, then a modular factorer on each part. */
export const finiteFieldMethod: Method = {
  role: 'method',
  name: 'finite-field',
  description: 'One variable over a finite field: square-free parts, then the modular factorer on each',
  citation: 'von zur Gathen and Gerhard, Modern Computer Algebra, chapter 14',
  supports: (f) => isFiniteField(f.ring) && f.usedVariables().length === 1,
  ...univariateOperations({
    squareFreeParts: (f, run) => finiteFieldSquareFree(fieldOf(f), f, run.deadline),
    irreducibleFactors: (part, run) => irreducibleFactors(fieldOf(part), part, run),
  }),
  roots(f, run) {
    const dense = f.toDense();
    const field = fieldOf(dense);
    const isTiny =
      dense.degree <= TINY_DEGREE && frobeniusMatrixOfAnyWidth.supports?.({ field, polynomial: dense });
    return isTiny && run.skipsRoles && field.order > WORD ? undefined : finiteFieldRoots(field, dense, run);
  },
  irreducibility(f, run) {
    if (run.isNamed('extensionSplitter')) return undefined;
    const dense = f.toDense().monic();
    return evidenceOn(f, finiteFieldFinding(fieldOf(dense), dense, run));
  },
};

function fieldOf<E>({ ring: { base } }: Poly<E>): FiniteField<E> {
  if (!isFiniteField(base)) throw new TypeError(`${base.name} is not a finite field`);
  return base;
}
