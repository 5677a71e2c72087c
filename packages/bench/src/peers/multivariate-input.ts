import { clearFractions, parse, Polynomial, PolyfactorError, Q, Z } from '@polyfactor/core';
import type { Miss } from '../peer.js';

/** A polynomial over Z or GF(p) in x1, x2, …, which are the input's variables and then its field's parameters. */
export interface MultivariateInput {
  readonly characteristic: bigint;
  readonly text: string;
  readonly names: readonly string[];
  /** How many of the names count towards a factor's degree. */
  readonly variables: number;
}

export const NOT_MULTIVARIATE: Miss = {
  status: 'unsupported',
  reason:
    'it is timed in several variables or parameters, over Z, Q, number fields and GF(q) for p below 2^29',
};

/** Singular's factoring takes no larger prime. */
const PRIME_LIMIT = 2n ** 29n;

/** The text has none of the user's names, so a peer cannot read one as a command. */
export function multivariateInput(f: Polynomial): MultivariateInput | undefined {
  const match = /^(Z|Q|GF\(\d+\))(?:\(([\w,]+)\))?$/.exec(f.ring.name);
  const variables = [...f.variables, ...(match?.at(2)?.split(',') ?? [])];
  if (!match || variables.length < 2 || f.ring.characteristic >= PRIME_LIMIT) return undefined;
  let flat: Polynomial;
  try {
    flat = parse(f.toString(), { over: match[1], variables });
  } catch (error) {
    // A parameter is in a denominator.
    if (error instanceof PolyfactorError) return undefined;
    throw error;
  }
  const list = flat.isOver(Q)
    ? { ...flat.list, ring: Z, coefficients: clearFractions(flat.list.coefficients).numerators }
    : flat.list;
  const names = variables.map((_, i) => `x${i + 1}`);
  const text = new Polynomial<unknown>(list, names).toString().replaceAll(' ', '');
  return { characteristic: f.ring.characteristic, text, names, variables: f.variables.length };
}

/** Several variables over a field with one generator, which is renamed `a`, and its minimal polynomial. */
export function simpleExtensionInput(f: Polynomial): (MultivariateInput & { modulus: string }) | undefined {
  const match = /^(?:Q|GF\(\d+\))\[(\w+)\]\/\(([^,]+)\)$/.exec(f.ring.name);
  const { characteristic } = f.ring;
  if (!match || f.variables.length < 2 || characteristic >= PRIME_LIMIT) return undefined;
  const names = f.variables.map((_, i) => `x${i + 1}`);
  const renamed = (text: string): string =>
    rename(text, (name) => (name === match[1] ? 'a' : names[f.variables.indexOf(name)]));
  return {
    characteristic,
    text: renamed(f.toString()),
    names,
    variables: names.length,
    modulus: renamed(match[2]),
  };
}

/** Replaces each name in a polynomial's text. */
export function rename(text: string, newName: (name: string) => string): string {
  return text.replaceAll(/[\p{L}_][\p{L}\w]*/gu, newName);
}
