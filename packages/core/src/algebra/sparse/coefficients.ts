// A polynomial seen as one in a single variable, whose coefficients are polynomials in the others.
import { PolyfactorError } from '../../errors.js';
import { tabulate } from '../../kernels/tabulate.js';
import { compareRows, constantList, degreesOf, sliceTerms, type TermList } from './term-list.js';
import { rearrange } from './term-sum.js';

/** An exponent may reach 2^32 − 1, but an array with a place for each power below it would fill the memory. */
export const LONGEST_DENSE = 1 << 24;

/** The columns other than v, in their order. */
export function otherColumns(width: number, v: number): number[] {
  return tabulate(width, (u) => u).filter((u) => u !== v);
}

/** f with column v first. For v = −1 that is a new column of zeros. */
export function withMainColumn<E>(f: TermList<E>, v: number): TermList<E> {
  return v === 0 ? f : rearrange(f, [v, ...otherColumns(f.width, v)]);
}

/** The degree in the first variable; −1 for zero. */
export function mainDegree(f: TermList<unknown>): number {
  return f.coefficients.length === 0 ? -1 : f.exponents[0];
}

export function requireDense(f: TermList<unknown>): void {
  const [degree] = degreesOf(f);
  if (degree < LONGEST_DENSE) return;
  const fault = `the degree ${degree} is too high for a list of all the coefficients`;
  throw new PolyfactorError('limit', `${fault}: it must be below ${LONGEST_DENSE}`);
}

/** The coefficients other than zero of the powers of the first variable, by exponent. They lack its column. */
function mainCoefficients<E>(f: TermList<E>): Map<number, TermList<E>> {
  const { width, exponents, coefficients } = f;
  const others = otherColumns(width, 0);
  const parts = new Map<number, TermList<E>>();
  for (let start = 0, end = 0; start < coefficients.length; start = end) {
    while (end < coefficients.length && exponents[end * width] === exponents[start * width]) end++;
    parts.set(exponents[start * width], rearrange(sliceTerms(f, start, end), others));
  }
  return parts;
}

/** The coefficient of one power of the first variable. */
export function mainCoefficient<E>(f: TermList<E>, exponent: number): TermList<E> {
  const isBelow = (bound: number) => (_: E, term: number) => f.exponents[term * f.width] < bound;
  const [start, end] = [exponent + 1, exponent].map((bound) => f.coefficients.findIndex(isBelow(bound)));
  const part = start < 0 ? sliceTerms(f, 0, 0) : sliceTerms(f, start, end < 0 ? undefined : end);
  return rearrange(part, otherColumns(f.width, 0));
}

/** {@link mainCoefficients} with the zeros, constant first. */
export function denseCoefficients<E>(f: TermList<E>): TermList<E>[] {
  requireDense(f);
  const [parts, zero] = [mainCoefficients(f), constantList(f.ring, f.width - 1, f.ring.zero)];
  return tabulate(mainDegree(f) + 1, (exponent) => parts.get(exponent) ?? zero);
}

/** The coefficient of a monomial in the same variables, as a constant. */
export function monomialCoefficient<E>(f: TermList<E>, monomial: TermList<E>): TermList<E> {
  const { ring, width } = f;
  if (monomial.coefficients.length !== 1 || !ring.equals(monomial.coefficients[0], ring.one))
    throw new PolyfactorError(
      'syntax',
      "a coefficient belongs to a product of variables, such as 'x^2*y' or '1'",
    );
  const found = f.coefficients.find(
    (_, term) => compareRows(f.exponents, term, monomial.exponents, 0, width) === 0,
  );
  return constantList(ring, 0, found ?? ring.zero);
}
