import { type Extension, type Poly, Polynomial, type Power, type Run } from '@polyfactor/core';
import { embedPoly } from '../linear-forms.js';
import { gcdWithValue, operationsOf } from '../operations.js';

/**
 * Splits a monic square-free f by the characteristic or the minimal polynomial of an element r of K[y]/(f), factored
 * over the ground field. Each irreducible q gives the factor gcd(f, q(r)), which is irreducible if q has multiplicity 1
 * in the characteristic polynomial (Sun and Wang, Theorem 3.2). Those are the multiplicities that come back.
 * @param divides whether each factor is divided out before the next gcd, which also saves the last
 */
export function components<G, E>(
  field: Extension<G, E>,
  f: Poly<E>,
  r: Poly<E>,
  polynomial: Poly<G>,
  run: Run,
  divides: boolean = true,
): Power<Poly<E>>[] {
  const { factors } = run.factor(Polynomial.fromDense(polynomial, 'lambda'));
  const powers = factors.toSorted((a, b) => a.factor.compare(b.factor));
  run.emit('norm:factored', {
    degrees: powers.map(({ factor }) => factor.totalDegree),
    multiplicities: powers.map(({ multiplicity }) => multiplicity),
  });
  // Only the characteristic polynomial tells the degrees of the gcds beforehand.
  const isCharacteristic = polynomial.degree === f.degree * field.dimension;
  const gcdWith = (rest: Poly<E>, { factor, multiplicity }: Power<Polynomial<G>>): Poly<E> => {
    const q = factor.toDense();
    const degree = (q.degree * multiplicity) / field.dimension;
    return isCharacteristic
      ? operationsOf(field).gcdWithValue(rest, q, r, degree, run.deadline)
      : gcdWithValue(rest, embedPoly(field, q), r, run.deadline);
  };
  return run.stage('gcd', { degree: f.degree }, () => {
    let rest = f;
    return powers.map((power, i) => {
      const isLast = divides && i === powers.length - 1;
      const factor = isLast ? rest : gcdWith(rest, power);
      if (divides && !isLast) rest = rest.quotient(factor);
      return { factor, multiplicity: (factor.degree * field.dimension) / power.factor.totalDegree };
    });
  });
}
