import type { Polynomial } from '../../algebra/sparse/index.js';
import { DEFAULT_LIMITS, type Limits } from '../../text/index.js';
import type { Factorizer } from '../factorizer.js';

/** A result may exceed the limits that its input kept. */
export const NO_LIMITS: Partial<Limits> = {
  ...Object.fromEntries(Object.keys(DEFAULT_LIMITS).map((name) => [name, Infinity])),
  degree: 2 ** 32 - 1,
};

/** Reads the polynomials in a result's JSON. */
export function readerOf(
  { over, variables }: { readonly over: string; readonly variables: readonly string[] },
  factorizer: Pick<Factorizer, 'parse' | 'parseField'>,
): (text: string) => Polynomial {
  const ring = factorizer.parseField(over, { limits: NO_LIMITS });
  return (text) => factorizer.parse(text, { over: ring, variables, limits: NO_LIMITS });
}
