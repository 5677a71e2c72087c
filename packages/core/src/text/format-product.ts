import type { Product } from '../algebra/sparse/factored.js';
import { isRational } from '../algebra/rings/rationals.js';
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
  mayStandBare: boolean = true,
): string {
  const alone =
    mayStandBare && factors.length === 1 && factors[0].multiplicity === 1 && ring.equals(unit, ring.one);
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

/** The numerator and the denominator of a product whose multiplicities may be negative. A unit in Q is split too. */
export function sidesOf<E>(
  { unit, factors }: Product<E>,
  ring: Ring<E>,
): Record<'above' | 'below', Product<E>> {
  const units = isRational(unit)
    ? [unit.numerator, unit.denominator].map((n) => ring.fromInteger(n))
    : [unit, ring.one];
  const [above, below] = [1, -1].map((sign, side) => ({
    unit: units[side],
    factors: factors
      .map(({ factor, multiplicity }) => ({ factor, multiplicity: sign * multiplicity }))
      .filter(({ multiplicity }) => multiplicity > 0),
  }));
  return { above, below };
}

/** A quotient in plain syntax: `-(x - 1)^2/(2*x*(x + 1))`. */
export function formatQuotient<E>(quotient: Product<E>, ring: Ring<E>): string {
  const { above, below } = sidesOf(quotient, ring);
  if (below.factors.length === 0) return formatProduct(quotient, ring);
  const [top, bottom] = [above, below].map((side) => writeProduct(PLAIN, String, side, ring, false));
  const isTopWhole = above.factors.length > 0 || /^-?[\w*^]+$/.test(top);
  const isBottomWhole = below.factors.length === 1 && ring.equals(below.unit, ring.one);
  return `${isTopWhole ? top : PLAIN.bracket(top)}/${isBottomWhole ? bottom : PLAIN.bracket(bottom)}`;
}

/** A quotient for LaTeX's mathematics mode: `\frac{x - 1}{2 x^{2}}`. */
export function formatQuotientLatex<E>(quotient: Product<E>, ring: Ring<E>): string {
  const { above, below } = sidesOf(quotient, ring);
  if (below.factors.length === 0) return formatProductLatex(quotient, ring);
  return `\\frac{${formatProductLatex(above, ring)}}{${formatProductLatex(below, ring)}}`;
}
