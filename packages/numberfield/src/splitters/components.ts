import { type Extension, type Poly, Polynomial, type Power, type Run } from '@polyfactor/core';
import { operationsOf } from '../operations.js';

/**
 * Splits a monic square-free f by the characteristic polynomial of an element r of K[y]/(f), factored over the
 * ground field. Each irreducible q gives the factor gcd(f, q(r)), which is irreducible if q has multiplicity 1
 * (Sun and Wang, Theorem 3.2). The multiplicities that come back are those of the q.
 */
export function components<G, E>(
  field: Extension<G, E>,
  f: Poly<E>,
  r: Poly<E>,
  characteristic: Poly<G>,
  run: Run,
): Power<Poly<E>>[] {
  const { factors } = run.factor(Polynomial.fromDense(characteristic, 'lambda'));
  const powers = factors.toSorted((a, b) => a.factor.compare(b.factor));
  run.emit('norm:factored', {
    degrees: powers.map(({ factor }) => factor.totalDegree),
    multiplicities: powers.map(({ multiplicity }) => multiplicity),
  });
  const gcdWith = (rest: Poly<E>, { factor: q, multiplicity }: Power<Polynomial<G>>): Poly<E> =>
    operationsOf(field).gcdWithValue(
      rest,
      q.toDense(),
      r,
      (q.totalDegree * multiplicity) / field.dimension,
      run.deadline,
    );
  return run.stage('gcd', { degree: f.degree }, () => {
    let rest = f;
    return powers.map((power, i) => {
      const factor = i === powers.length - 1 ? rest : gcdWith(rest, power);
      rest = rest.quotient(factor);
      return { factor, multiplicity: power.multiplicity };
    });
  });
}
