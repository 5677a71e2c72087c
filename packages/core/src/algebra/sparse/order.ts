import { compareRows, type TermList, totalDegreeOf } from './term-list.js';

/** Compares the coefficients of each monomial in turn, from the top, until two differ. */
export function compareCoefficients<E>(f: TermList<E>, g: TermList<E>): number {
  const { ring, width } = f;
  const a = f.coefficients;
  const b = g.coefficients;
  for (let term = 0; term < Math.max(a.length, b.length); term++) {
    const both = term < Math.min(a.length, b.length);
    const higher = both ? compareRows(f.exponents, term, g.exponents, term, width) : a.length - b.length;
    const order = ring.compare(higher >= 0 ? a[term] : ring.zero, higher <= 0 ? b[term] : ring.zero);
    if (order !== 0) return order;
  }
  return 0;
}

/** The order of factors. */
export function compareTerms<E>(f: TermList<E>, g: TermList<E>): number {
  return Math.sign(
    totalDegreeOf(f) - totalDegreeOf(g) ||
      Number(f.coefficients.length > 1) - Number(g.coefficients.length > 1) ||
      (f.coefficients.length > 0 ? compareRows(g.exponents, 0, f.exponents, 0, f.width) : 0) ||
      compareCoefficients(f, g),
  );
}
