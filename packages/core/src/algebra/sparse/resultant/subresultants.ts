import type { Deadline } from '../../../deadline.js';
import { PolyfactorError } from '../../../errors.js';
import { denseCoefficients } from '../coefficients.js';
import { exactQuotient } from '../division.js';
import { powerOfTerms } from '../powering.js';
import { multiplyTerms } from '../product.js';
import { constantList, constantValue, negateTerms, scaleTerms, type TermList } from '../term-list.js';
import { addTerms } from '../term-sum.js';

/** The coefficients of a polynomial in the main variable, leading one first. */
type Row<E> = TermList<E>[];

/** f/g, where that is a polynomial in any integral domain. */
export function knownQuotient<E>(f: TermList<E>, g: TermList<E>, deadline?: Deadline): TermList<E> {
  const { ring } = f;
  const constant = constantValue(g);
  if (constant !== undefined && ring.equals(constant, ring.one)) return f;
  const quotient = g.coefficients.length > 0 ? exactQuotient(f, g, deadline) : undefined;
  if (quotient) return quotient;
  throw new PolyfactorError('unsupported', `this resultant meets a zero divisor of ${ring.name}`);
}

/** An inverse is dear in an algebraic field, so that of a constant is found once for the row. */
function divideRow<E>(row: Row<E>, divisor: TermList<E>, deadline?: Deadline): Row<E> {
  const { ring } = divisor;
  const constant = constantValue(divisor);
  const inverse = constant === undefined ? undefined : ring.divide(ring.one, constant);
  return row.map((c) =>
    inverse === undefined ? knownQuotient(c, divisor, deadline) : scaleTerms(c, inverse),
  );
}

/** lc(b)^(deg a − deg b + 1)·a modulo b, which takes no division. The coefficients of a come in one at a time. */
function pseudoRemainder<E>(a: Row<E>, [lead, ...lower]: Row<E>, deadline?: Deadline): Row<E> {
  const times = (f: TermList<E>, g: TermList<E>): TermList<E> => multiplyTerms(f, g, deadline);
  let [window, scale] = [a.slice(0, lower.length), powerOfTerms(lead, 0)];
  for (const next of a.slice(lower.length)) {
    const [top, ...rest] = [...window, times(next, scale)];
    const digit = negateTerms(top);
    window = rest.map((c, i) => addTerms(times(c, lead), times(digit, lower[i])));
    scale = times(scale, lead);
  }
  const first = window.findIndex((c) => c.coefficients.length > 0);
  return first < 0 ? [] : window.slice(first);
}

/**
 * The resultant for degrees m ≥ n > 0 over any integral domain, by the subresultant remainder sequence
 * of Collins and Brown. Each remainder is divided by lead·h^δ, which leaves minors of Sylvester's matrix as its
 * coefficients. So they stay polynomials, and grow no faster than the result.
 */
export function subresultant<E>(f: TermList<E>, g: TermList<E>, deadline?: Deadline): TermList<E> {
  const { ring, width } = f;
  const power = (c: TermList<E>, n: number): TermList<E> => powerOfTerms(c, n, deadline);
  /** c^δ/h^(δ−1). */
  const nextH = (c: TermList<E>, h: TermList<E>, delta: number): TermList<E> =>
    delta === 0 ? h : knownQuotient(power(c, delta), power(h, delta - 1), deadline);
  // res(a, b) = −res(b, a) when both degrees are odd.
  const areOdd = (a: Row<E>, b: Row<E>): boolean => a.length % 2 === 0 && b.length % 2 === 0;

  let [a, b] = [f, g].map((h) => denseCoefficients(h).reverse());
  let isNegated = false;
  let lead = constantList(ring, width - 1, ring.one);
  let h = lead;
  while (b.length > 1) {
    const delta = a.length - b.length;
    const divisor = multiplyTerms(lead, power(h, delta), deadline);
    isNegated = isNegated !== areOdd(a, b);
    [a, b] = [b, divideRow(pseudoRemainder(a, b, deadline), divisor, deadline)];
    [lead, h] = [a[0], nextH(a[0], h, delta)];
  }
  if (b.length === 0) return constantList(ring, width - 1, ring.zero);
  const last = nextH(b[0], h, a.length - 1);
  return isNegated ? negateTerms(last) : last;
}
