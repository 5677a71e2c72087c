import { Deadline } from '../../deadline.js';
import { Q } from '../rings/rationals.js';
import { clearDenominators, restoreDenominator } from './denominators.js';
import { heapProduct } from './heap-product.js';
import { tableProduct } from './slot-table.js';
import {
  degreesOf,
  fromKronecker,
  hasRing,
  mapTerms,
  requireStorable,
  type TermList,
  toKronecker,
} from './term-list.js';

/** The most coefficients in a dense image of a product. */
const DENSE_LENGTH_LIMIT = 1 << 22;
/** How many products of two terms one coefficient of a dense image is taken to cost. */
const UNIVARIATE_DENSE_COST = 2;
const MULTIVARIATE_DENSE_COST = 16;
/** A step of the heap is taken to cost as much as this many empty slots of a table. */
const TABLE_SLOTS_PER_PAIR = 8;

/** The number of monomials with at most these degrees. */
export function boxSize(degrees: readonly number[]): number {
  return degrees.reduce((size, degree) => size * (degree + 1), 1);
}

/** The cost, in products of two terms, of reaching a product with these degrees through a dense image. */
export function denseCost(degrees: readonly number[]): number {
  const length = boxSize(degrees);
  if (length > DENSE_LENGTH_LIMIT) return Infinity;
  return length * (degrees.includes(length - 1) ? UNIVARIATE_DENSE_COST : MULTIVARIATE_DENSE_COST);
}

export function productDegrees(f: TermList<unknown>, g: TermList<unknown>): number[] {
  const right = degreesOf(g);
  return degreesOf(f).map((degree, v) => degree + right[v]);
}

function timesTerm<E>(term: TermList<E>, g: TermList<E>): TermList<E> {
  const { ring, width } = g;
  const [scalar] = term.coefficients;
  const scaled = ring.equals(scalar, ring.one) ? g : mapTerms(g, ring, (c) => ring.multiply(scalar, c));
  const exponents = scaled.exponents.slice();
  for (let row = 0; row < exponents.length; row += width) {
    for (let v = 0; v < width; v++) exponents[row + v] += term.exponents[v];
  }
  return { ...scaled, exponents };
}

/** f·g, through a dense image, a table or a heap, whichever costs least. */
export function multiplyTerms<E>(f: TermList<E>, g: TermList<E>, deadline?: Deadline): TermList<E> {
  if (f.coefficients.length > g.coefficients.length) return multiplyTerms(g, f, deadline);
  if (f.coefficients.length === 0) return f;
  (deadline ?? Deadline.NEVER).check();
  const degrees = productDegrees(f, g);
  requireStorable(degrees);
  if (f.coefficients.length === 1) return timesTerm(f, g);
  if (hasRing(f, Q) && hasRing(g, Q)) {
    const [a, b] = [clearDenominators(f), clearDenominators(g)];
    const numerator = multiplyTerms(a.numerator, b.numerator, deadline);
    return restoreDenominator<E>(f.ring, numerator, a.denominator * b.denominator);
  }
  const radices = degrees.map((degree) => degree + 1);
  const pairs = f.coefficients.length * g.coefficients.length;
  if (pairs < denseCost(degrees)) {
    const fitsTable = boxSize(degrees) <= Math.min(TABLE_SLOTS_PER_PAIR * pairs, DENSE_LENGTH_LIMIT);
    return (fitsTable ? tableProduct : heapProduct)(f, g, radices, deadline);
  }
  return fromKronecker(toKronecker(f, radices).multiply(toKronecker(g, radices)), radices);
}
