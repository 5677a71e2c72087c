import type { Deadline } from '../../../deadline.js';
import { tabulate } from '../../../kernels/tabulate.js';
import { denseCoefficients, mainDegree } from '../coefficients.js';
import { multiplyTerms } from '../product.js';
import { constantList, negateTerms, type TermList } from '../term-list.js';
import { addTerms } from '../term-sum.js';

/** Expands by minors, one row at a time. A minor of the rows so far is kept under the bits of its columns. */
function determinant<E>([first, ...rows]: readonly TermList<E>[][], deadline?: Deadline): TermList<E> {
  let minors = new Map(first.map((entry, j) => [1 << j, entry]));
  for (const row of rows) {
    const larger = new Map<number, TermList<E>>();
    for (const [columns, minor] of minors) {
      // The sign changes at each column of the minor to the right of the entry.
      for (let j = row.length - 1, isNegated = false; j >= 0; j--) {
        const key = columns | (1 << j);
        if (key === columns) isNegated = !isNegated;
        else {
          const term = multiplyTerms(isNegated ? negateTerms(row[j]) : row[j], minor, deadline);
          const sum = larger.get(key);
          larger.set(key, sum ? addTerms(sum, term) : term);
        }
      }
    }
    minors = larger;
  }
  return [...minors.values()][0];
}

/**
 * The resultant for degrees m ≥ n > 0, as the determinant of Bézout's matrix of order m. It takes m·2^(m−1) products, but
 * one side of each is small and nothing is divided, which suits low degrees in many variables.
 *
 * With aₖ and bₖ the coefficients of f and g from the top, the rows are g, x·g … x^(m−n−1)·g and then B₁ … Bₙ, where
 * B₀ = 0 and Bₖ₊₁ = x·Bₖ + aₖ·x^(m−n)·g − bₖ·f. For a monic f, that is multiplication by g modulo f.
 */
export function bezoutResultant<E>(f: TermList<E>, g: TermList<E>, deadline?: Deadline): TermList<E> {
  const [m, n] = [mainDegree(f), mainDegree(g)];
  const [a, b] = [denseCoefficients(f), denseCoefficients(g)];
  const zero = constantList(f.ring, f.width - 1, f.ring.zero);
  const shifts = tabulate(m - n + 1, (k) => tabulate(m, (j) => b[j - k] ?? zero));
  const rows = shifts.slice(0, -1);
  for (let k = 0, row: TermList<E>[] = []; k < n; k++) {
    const [previous, negated] = [row, negateTerms(b[n - k])];
    row = shifts[m - n].map((c, j) =>
      [
        previous[j - 1] ?? zero,
        multiplyTerms(a[m - k], c, deadline),
        multiplyTerms(negated, a[j], deadline),
      ].reduce(addTerms),
    );
    rows.push(row);
  }
  return determinant(rows, deadline);
}
