import { isFiniteField, type Method, type Polynomial, type Run } from '@polyfactor/core';
import {
  type Coefficients,
  FiniteCoefficients,
  multivariateEvidence,
  operationsOver,
} from '@polyfactor/multivariate';
import { bivariateFactors } from './engine.js';

/** With two variables there is no need to leave the field: a place of higher degree does that. */
class BivariateCoefficients<K> extends FiniteCoefficients<K> {
  override irreducibles(f: Polynomial<K>, run: Run): Polynomial<K>[] {
    return bivariateFactors(this.field, f, run);
  }
}

function coefficientsOf<K>({ ring }: Polynomial<K>, run: Run): Coefficients<K> {
  if (!isFiniteField(ring)) throw new TypeError(`${ring.name} is not a finite field`);
  return new BivariateCoefficients(ring, run);
}

export const bivariateMethod: Method = {
  role: 'method',
  name: 'bivariate',
  description: 'Two variables over a finite field: factors at a place of GF(q)(t), lifts, and recombines',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §5',
  supports: (f) => isFiniteField(f.ring) && f.usedVariables().length === 2,
  ...operationsOver(coefficientsOf),
  irreducibility: (f, run) => multivariateEvidence(f, coefficientsOf(f, run), run),
};
