import type { Deadline } from '../../deadline.js';
import type { Poly } from '../dense/poly.js';

/**
 * A basis of the vectors c with Σ cᵢ·rowᵢ = 0, over a field. Vectors are held as polynomials, which gives them
 * the ring's fast arithmetic. There is one monic relation of degree i for each row i that depends on earlier
 * rows, and it involves only independent rows besides. They come in rising order.
 */
export function linearRelations<E>(rows: readonly Poly<E>[], deadline?: Deadline): Poly<E>[] {
  if (rows.length === 0) return [];
  const { ring } = rows[0];
  const { one } = ring;
  // Each row carries its own account below it, which is all that remains when the row has cancelled.
  const tagged = rows.map((row, i) => row.shift(rows.length).add(one.shift(i)));
  return ring.echelon(tagged, deadline).filter((row) => row.degree < rows.length);
}
