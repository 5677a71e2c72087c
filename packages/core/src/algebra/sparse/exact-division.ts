import { degreesOf, exponentsOf, MAX_EXPONENT, requireStorable, type TermList } from './term-list.js';
import { TermSum } from './term-sum.js';

interface Entry<E> {
  readonly coefficient: E;
  readonly monomial: readonly number[];
}

function entriesOf<E>(f: TermList<E>): Entry<E>[] {
  return f.coefficients.map((coefficient, term) => ({
    coefficient,
    monomial: Array.from(exponentsOf(f, term)),
  }));
}

function compareMonomials(a: readonly number[], b: readonly number[]): number {
  const v = a.findIndex((exponent, i) => exponent !== b[i]);
  return v < 0 ? 0 : a[v] - b[v];
}

/** Hears of each coefficient of the quotient and of how many terms its step touched. It may throw to stop a division. */
type StepListener<E> = (coefficient: E, touched: number) => void;

/** f/g by long division for g ≠ 0, or `undefined` when g does not divide f. */
export function divideExactly<E>(
  f: TermList<E>,
  g: TermList<E>,
  onStep: StepListener<E>,
): TermList<E> | undefined {
  const divisorDegrees = degreesOf(g);
  const room = degreesOf(f).map((degree, v) => degree - divisorDegrees[v]);
  const quotient = new TermSum(f.ring, f.width);
  return longDivision(f, g, room, quotient, onStep).next().done ? quotient.finish() : undefined;
}

/** The quotient, and a remainder with no term that the leading monomial of g divides. g must lead with a unit. */
export function divideWithRemainder<E>(
  f: TermList<E>,
  g: TermList<E>,
  onStep: StepListener<E>,
): TermList<E>[] {
  const [quotient, remainder] = [new TermSum(f.ring, f.width), new TermSum(f.ring, f.width)];
  const room = new Array<number>(f.width).fill(MAX_EXPONENT);
  for (const { coefficient, monomial } of longDivision(f, g, room, quotient, onStep)) {
    requireStorable(monomial);
    remainder.addTerm(coefficient, monomial);
  }
  return [quotient.finish(), remainder.finish()];
}

/** Adds to the quotient, whose degrees stay within `room`, and yields each term that it cannot divide. */
function* longDivision<E>(
  f: TermList<E>,
  g: TermList<E>,
  room: readonly number[],
  quotient: TermSum<E>,
  onStep: StepListener<E>,
): Generator<Entry<E>, void> {
  const { ring } = f;
  const [lead, ...lower] = entriesOf(g);
  // The remainder ascends, so a step rewrites only its end.
  const remainder = entriesOf(f).reverse();
  for (let top = remainder.pop(); top !== undefined; top = remainder.pop()) {
    const digit = ring.divide(top.coefficient, lead.coefficient);
    const shift = top.monomial.map((exponent, v) => exponent - lead.monomial[v]);
    if (digit === undefined || shift.some((exponent, v) => exponent < 0 || exponent > room[v])) {
      yield top;
      continue;
    }
    quotient.addTerm(digit, shift);
    const rewritten: Entry<E>[] = [];
    for (const term of lower) {
      const monomial = term.monomial.map((exponent, v) => exponent + shift[v]);
      let coefficient = ring.negate(ring.multiply(digit, term.coefficient));
      for (; remainder.length > 0; remainder.pop()) {
        const next = remainder[remainder.length - 1];
        const order = compareMonomials(next.monomial, monomial);
        if (order < 0) break;
        if (order > 0) rewritten.push(next);
        else coefficient = ring.add(coefficient, next.coefficient);
      }
      if (!ring.isZero(coefficient)) rewritten.push({ coefficient, monomial });
    }
    onStep(digit, lower.length + rewritten.length);
    for (const entry of rewritten.reverse()) remainder.push(entry);
  }
}
