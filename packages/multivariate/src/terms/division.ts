import { type Deadline, mapTerms, Polynomial, tableQuotient, Z } from '@polyfactor/core';
import { gridProduct, suitsGrid } from './grid-product.js';
import {
  coefficientsIn,
  constantLike,
  degrees,
  fromCoefficientsIn,
  lowDegrees,
  shifted,
} from './structure.js';

/** A table of all monomials pays while it has up to this many slots for each term of the dividend. */
const SLOTS_PER_TERM = 100;
const MOST_SLOTS = 1 << 22;

function divideByTerm<E>(f: Polynomial<E>, term: Polynomial<E>): Polynomial<E> | undefined {
  const { ring, leadingCoefficient: c } = term;
  const monomial = degrees(term);
  if (lowDegrees(f).some((least, v) => least < monomial[v])) return undefined;
  const moved = shifted(
    f,
    monomial.map((exponent) => -exponent),
  );
  if (ring.equals(c, ring.one)) return moved;
  const inverse = ring.divide(ring.one, c);
  const list = mapTerms(moved.list, ring, (a) =>
    inverse === undefined ? (ring.divide(a, c) ?? ring.zero) : ring.multiply(a, inverse),
  );
  return list.coefficients.length === f.termCount ? new Polynomial(list, f.variables) : undefined;
}

/**
 * f/g if that is a polynomial, for g ≠ 0 in the same variables. Unless a table can hold f, it is long division
 * in one variable of g, with the leading coefficients divided in the same way.
 */
export function divideExactly<E>(
  f: Polynomial<E>,
  g: Polynomial<E>,
  deadline: Deadline,
): Polynomial<E> | undefined {
  if (f.isZero()) return f;
  if (g.termCount === 1) return divideByTerm(f, g);
  const [above, below] = [degrees(f), degrees(g)];
  const room = above.map((degree, v) => degree - below[v]);
  if (room.some((degree) => degree < 0)) return undefined;
  const v = below.findIndex((degree) => degree > 0);
  if (above.every((degree, u) => u === v || degree === 0)) {
    const quotient = f.toDense().divideExactly(g.toDense());
    return quotient && Polynomial.fromDense(quotient, f.variables[v], f.variables);
  }
  if (
    above.reduce((slots, degree) => slots * (degree + 1), 1) <=
    Math.min(SLOTS_PER_TERM * f.termCount, MOST_SLOTS)
  ) {
    const quotient = tableQuotient(f.list, g.list, deadline);
    return quotient && new Polynomial(quotient, f.variables);
  }

  const [remainder, divisor, quotient] = [
    coefficientsIn(f, v),
    coefficientsIn(g, v),
    new Map<number, Polynomial<E>>(),
  ];
  const zero = constantLike(f, f.ring.zero);
  const lead = divisor.get(below[v]) ?? zero;
  divisor.delete(below[v]);
  for (let i = room[v]; i >= 0; i--) {
    const top = remainder.get(i + below[v]);
    if (!top || top.isZero()) continue;
    remainder.delete(i + below[v]);
    const digit = divideExactly(top, lead, deadline);
    if (!digit || degrees(digit).some((degree, u) => degree > room[u])) return undefined;
    quotient.set(i, digit);
    const negated = digit.negate();
    for (const [j, c] of divisor)
      remainder.set(i + j, (remainder.get(i + j) ?? zero).add(negated.multiply(c, deadline)));
  }
  return [...remainder.values()].every((c) => c.isZero()) ? fromCoefficientsIn(f, v, quotient) : undefined;
}

/** f/g, for a g that is known to divide f. */
export function quotientOf<E>(f: Polynomial<E>, g: Polynomial<E>, deadline: Deadline): Polynomial<E> {
  const quotient = divideExactly(f, g, deadline);
  if (!quotient) throw new Error('a division of polynomials was not exact');
  return quotient;
}

function times<E>(f: Polynomial<E>, g: Polynomial<E>, deadline: Deadline): Polynomial<E> {
  const [a, b]: Polynomial[] = [f, g];
  if (!a.isOver(Z) || !b.isOver(Z) || !suitsGrid(a, b)) return f.multiply(g, deadline);
  const product: Polynomial = gridProduct(a, b, deadline);
  return product as Polynomial<E>;
}

export function productOf<E>(factors: readonly Polynomial<E>[], deadline: Deadline): Polynomial<E> {
  return factors
    .toSorted((a, b) => a.termCount - b.termCount)
    .reduce((product, f) => times(product, f, deadline));
}
