// Brings polynomials over different rings, and in different variables, together.
import { PolyfactorError } from '../../../errors.js';
import { fromRational, naturalMap } from '../../rings/embedding.js';
import { Q, type Rational } from '../../rings/rationals.js';
import type { Ring } from '../../rings/ring.js';
import { isSymbolOf, type NamedTerms, termsIn } from '../named-terms.js';
import { mapTerms, type TermList } from '../term-list.js';
import { unionOfVariables } from '../variables.js';

const READ_AGAIN = 'parse(String(f), { over }) reads a polynomial in another ring';

/** Polynomials over one ring and in one list of variables. */
export interface Joined<E = unknown> {
  readonly lists: readonly TermList<E>[];
  readonly variables: readonly string[];
}

/** f over another ring: by the natural map, or from Q wherever its denominators allow. */
export function convert<F>({ list, variables }: NamedTerms, ring: Ring<F>): NamedTerms<F> {
  if (list.ring.name === ring.name) return { list: list as TermList<F>, variables };
  const image =
    list.ring.name === Q.name
      ? (c: unknown) => fromRational(ring, c as Rational)
      : naturalMap(list.ring, ring);
  if (!image) {
    const fault = `there is no natural map from ${list.ring.name} to ${ring.name}`;
    throw new PolyfactorError('ambiguous', `${fault}: ${READ_AGAIN}`);
  }
  const taken = variables.find((name) => isSymbolOf(ring, name));
  if (taken !== undefined) {
    const fault = `${taken} names both a variable and an element of ${ring.name}`;
    throw new PolyfactorError('ambiguous', `${fault}: ${READ_AGAIN}`);
  }
  return { list: mapTerms(list, ring, image), variables };
}

function largerRing(a: Ring<unknown>, b: Ring<unknown>): Ring<unknown> {
  if (naturalMap(b, a)) return a;
  if (naturalMap(a, b)) return b;
  const fault = `one polynomial is over ${a.name} and the other over ${b.name}`;
  throw new PolyfactorError('ambiguous', `${fault}: ${READ_AGAIN}`);
}

/** The operands over the ring into which all theirs map, and in the union of their variables. */
export function join(operands: readonly NamedTerms[]): Joined {
  const ring = operands.map(({ list }) => list.ring).reduce(largerRing);
  const variables = operands.map((f) => f.variables).reduce(unionOfVariables);
  return { lists: operands.map((f) => termsIn(convert(f, ring), variables)), variables };
}
