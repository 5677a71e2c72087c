import type { Deadline } from '../../deadline.js';
import { PolyfactorError } from '../../errors.js';
import { Z } from '../rings/integers.js';
import { Q } from '../rings/rationals.js';
import { isFiniteField } from '../rings/ring.js';
import { LONGEST_DENSE, mainDegree, otherColumns, withMainColumn } from './coefficients.js';
import { inIntegersIfPossible } from './denominators.js';
import { divideExactly, divideWithRemainder } from './exact-division.js';
import { boxSize } from './product.js';
import { tableQuotient } from './slot-table.js';
import {
  constantList,
  degreesOf,
  fromKronecker,
  hasRing,
  mapTerms,
  type TermList,
  toKronecker,
} from './term-list.js';
import { rearrange } from './term-sum.js';

/** A dense form or a table pays while it has up to this many slots for each term of the dividend. */
const SLOTS_PER_TERM = 100;
/** The quotient of x^(2^31) by x − 1 would fill the memory, so long division stops at this many terms. */
const MOST_TERMS = 4_000_000;

/** The quotient and the remainder. */
type Parts<E> = readonly TermList<E>[];

/** Radices for the dense forms of f and g, if they have one variable between them and f is not too sparse. */
function denseRadices(f: TermList<unknown>, g: TermList<unknown>): number[] | undefined {
  const below = degreesOf(g);
  const radices = degreesOf(f).map((degree, v) => Math.max(degree, below[v]) + 1);
  return radices.filter((radix) => radix > 1).length <= 1 && fitsTable(f, Math.max(1, ...radices))
    ? radices
    : undefined;
}

function fitsTable(f: TermList<unknown>, slots: number): boolean {
  return slots <= Math.min(SLOTS_PER_TERM * f.coefficients.length, LONGEST_DENSE);
}

function stepCounter(deadline?: Deadline): () => void {
  let terms = 0;
  return () => {
    deadline?.check();
    if (++terms > MOST_TERMS)
      throw new PolyfactorError('limit', `the quotient has more than ${MOST_TERMS} terms`);
  };
}

/** f/g over an integral domain, if that is a polynomial, for g ≠ 0. */
export function exactQuotient<E>(
  f: TermList<E>,
  g: TermList<E>,
  deadline?: Deadline,
): TermList<E> | undefined {
  const radices = hasRing(f, Z) || isFiniteField(f.ring) ? denseRadices(f, g) : undefined;
  if (radices) {
    const quotient = toKronecker(f, radices).divideExactly(toKronecker(g, radices));
    return quotient && fromKronecker(quotient, radices);
  }
  return fitsTable(f, boxSize(degreesOf(f)))
    ? tableQuotient(f, g, deadline)
    : divideExactly(f, g, stepCounter(deadline));
}

function divideByUnitLead<E>(f: TermList<E>, g: TermList<E>): Parts<E> {
  const radices = denseRadices(f, g);
  if (!radices) return divideWithRemainder(f, g, stepCounter());
  const { quotient, remainder } = toKronecker(f, radices).divRem(toKronecker(g, radices));
  return [quotient, remainder].map((part) => fromKronecker(part, radices));
}

/**
 * The q and r with f = q·g + r, where the leading monomial of g divides no term of r. Over Z they are those over Q,
 * and both stay over Z if they can.
 */
export function divRem(f: TermList<unknown>, g: TermList<unknown>): Parts<unknown> {
  const { ring, width } = f;
  if (g.coefficients.length === 0) throw new PolyfactorError('zero', 'division by zero');
  if (ring.divide(ring.one, g.coefficients[0]) !== undefined) return divideByUnitLead(f, g);
  if (!hasRing(f, Z) || !hasRing(g, Z))
    throw new PolyfactorError('unsupported', `the divisor leads with no unit of ${ring.name}`);
  const quotient = exactQuotient(f, g);
  if (quotient) return [quotient, constantList(Z, width, 0n)];
  const [a, b] = [f, g].map((h) => mapTerms(h, Q, (c) => Q.fromInteger(c)));
  return inIntegersIfPossible(divideByUnitLead(a, b));
}

/** {@link divRem} as polynomials in the variable of column v, so that r has a lower degree in it than g. */
export function divRemIn(v: number, f: TermList<unknown>, g: TermList<unknown>): Parts<unknown> {
  const divisor = withMainColumn(g, v);
  const parts = divRem(withMainColumn(f, v), divisor);
  if (mainDegree(parts[1]) >= mainDegree(divisor)) {
    const cause = "the divisor's leading coefficient in that variable would be left in a denominator";
    throw new PolyfactorError('not-a-polynomial', `the quotient is no polynomial: ${cause}`);
  }
  const order = [v, ...otherColumns(f.width, v)];
  const back = order.map((_, column) => order.indexOf(column));
  return parts.map((part) => rearrange(part, back));
}

/** f/g, for a g that must divide f. Over Z, a quotient with fractions is over Q. */
export function divide(f: TermList<unknown>, g: TermList<unknown>): TermList<unknown> {
  const [quotient, remainder] = divRem(f, g);
  if (remainder.coefficients.length === 0) return quotient;
  throw new PolyfactorError('not-a-polynomial', 'this division leaves a remainder: divRem gives both parts');
}
