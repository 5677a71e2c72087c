import type { Deadline } from '../../deadline.js';
import type { Poly } from '../dense/poly.js';
import { linearRelations } from './relations.js';

/** v ↦ v·M, for the square matrix M with these rows. */
export function linearMap<E>(rows: readonly Poly<E>[]): (v: Poly<E>) => Poly<E> {
  const combine = rows[0].ring.rowCombiner(rows);
  return (v) => combine(v).at(0) ?? v;
}

/** start, map(start), map(map(start)), …: `length` of them. */
export function orbit<T>(start: T, map: (v: T) => T, length: number, deadline?: Deadline): T[] {
  const all = [start];
  for (; all.length < length; deadline?.check()) all.push(map(all[all.length - 1]));
  return all;
}

/**
 * The characteristic polynomial of the square matrix with these rows, over a field, by Krylov's method. The orbit
 * of a vector spans an invariant subspace, and the first relation in it is the polynomial of that part.
 */
export function characteristicPolynomial<E>(rows: readonly Poly<E>[], deadline?: Deadline): Poly<E> {
  const { ring } = rows[0];
  const map = linearMap(rows);
  let [spanned, product]: [Poly<E>[], Poly<E>] = [[], ring.one];
  while (spanned.length < rows.length) {
    const leads = new Set(ring.echelon(spanned, deadline).map(({ degree }) => degree));
    const outside = ring.one.shift(rows.findIndex((_, i) => !leads.has(i)));
    const vectors = [...spanned, ...orbit(outside, map, rows.length - spanned.length + 1, deadline)];
    const [relation] = linearRelations(vectors, deadline);
    product = product.multiply(relation.slice(spanned.length));
    spanned = vectors.slice(0, relation.degree);
  }
  return product;
}
