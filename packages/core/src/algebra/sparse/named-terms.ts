import type { Ring } from '../rings/ring.js';
import { degreesOf, type TermList } from './term-list.js';
import { rearrange } from './term-sum.js';
import { sameVariables } from './variables.js';

/** Terms with a name for each column of exponents. It is what a `Polynomial` holds, and what its methods work on. */
export interface NamedTerms<E = unknown> {
  readonly list: TermList<E>;
  readonly variables: readonly string[];
}

export function isNamedTerms(value: unknown): value is NamedTerms {
  return typeof value === 'object' && value !== null && 'list' in value && 'variables' in value;
}

export function usedVariablesOf({ list, variables }: NamedTerms): string[] {
  const degrees = degreesOf(list);
  return variables.filter((_, v) => degrees[v] > 0);
}

/** The terms in another list of variables. One that is left out is set to 1. */
export function termsIn<E>(f: NamedTerms<E>, variables: readonly string[]): TermList<E> {
  if (sameVariables(variables, f.variables)) return f.list;
  const sources = variables.map((name) => f.variables.indexOf(name));
  return rearrange(f.list, sources);
}

/** Whether a name stands for a parameter or a generator of the ring, as i does in Q(i). */
export function isSymbolOf(ring: Ring<unknown>, name: string): boolean {
  return 'symbols' in ring && (ring.symbols as ReadonlyMap<string, unknown>).has(name);
}
