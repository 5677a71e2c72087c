import type { Product } from '../algebra/sparse/factored.js';
import type { Ring } from '../algebra/rings/ring.js';
import { latexOver, type Notation, PLAIN, writeMultiple } from '../algebra/sparse/notation.js';
import type { Polynomial } from '../algebra/sparse/polynomial.js';

function isVariable<E>(f: Polynomial<E>): boolean {
  return f.termCount === 1 && f.totalDegree === 1 && f.ring.equals(f.leadingCoefficient, f.ring.one);
}

function writeProduct<E>(
  notation: Notation,
  write: (f: Polynomial<E>) => string,
  { unit, factors }: Product<E>,
  ring: Ring<E>,
): string {
  const alone = factors.length === 1 && factors[0].multiplicity === 1 && ring.equals(unit, ring.one);
  const powers = factors.map(({ factor, multiplicity }) => {
    const base = alone || isVariable(factor) ? write(factor) : notation.bracket(write(factor));
    return multiplicity === 1 ? base : notation.power(base, multiplicity);
  });
  return writeMultiple(notation, ring.format(unit), powers.join(notation.times));
}

/** A product in plain syntax, with its factors in the order given: `-2*x^3*(x - 1)^2*(x + 1)`. */
export function formatProduct<E>(product: Product<E>, ring: Ring<E>): string {
  return writeProduct(PLAIN, (f) => f.toString(), product, ring);
}

/** A product for LaTeX's mathematics mode: `-2 x^{3} \left(x - 1\right)^{2}`. */
export function formatProductLatex<E>(product: Product<E>, ring: Ring<E>): string {
  return writeProduct(latexOver(ring), (f) => f.toLatex(), product, ring);
}
