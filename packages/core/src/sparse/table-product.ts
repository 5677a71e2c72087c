import type { Deadline } from '../deadline.js';
import type { TermList } from './term-list.js';
import { TermSum } from './term-sum.js';

/** The place of each monomial among all those below the radices. */
function slotsOf(
  { width, exponents, coefficients }: TermList<unknown>,
  radices: readonly number[],
): Int32Array {
  const slots = new Int32Array(coefficients.length);
  for (let term = 0; term < slots.length; term++) {
    for (let v = 0; v < width; v++) slots[term] = slots[term] * radices[v] + exponents[term * width + v];
  }
  return slots;
}

/**
 * f·g, by adding each product of two terms into a table with a slot for every monomial. Neither is zero, each radix
 * exceeds the degree of the product in its variable, and the radices multiply to less than 2³¹.
 */
export function tableProduct<E>(
  f: TermList<E>,
  g: TermList<E>,
  radices: readonly number[],
  deadline?: Deadline,
): TermList<E> {
  const { ring, width } = f;
  const [left, right] = [slotsOf(f, radices), slotsOf(g, radices)];
  // A slot holds its place in `sums`, or 0 while it is empty.
  const table = new Int32Array(left[0] + right[0] + 1);
  const sums = [ring.zero];
  f.coefficients.forEach((a, i) => {
    for (let j = 0; j < right.length; j++) {
      const slot = left[i] + right[j];
      const c = ring.multiply(a, g.coefficients[j]);
      if (table[slot] === 0) table[slot] = sums.push(c) - 1;
      else sums[table[slot]] = ring.add(sums[table[slot]], c);
    }
    deadline?.check();
  });

  const product = new TermSum(ring, width);
  const monomial = new Uint32Array(width);
  for (let slot = table.length - 1; slot >= 0; slot--) {
    if (table[slot] === 0) continue;
    for (let v = width - 1, rest = slot; v >= 0; rest = (rest / radices[v--]) | 0)
      monomial[v] = rest % radices[v];
    product.addTerm(sums[table[slot]], monomial);
  }
  return product.finish();
}
