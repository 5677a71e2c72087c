import { clearFractions, parse, Polynomial, PolyfactorError, Q, Z } from '@polyfactor/core';

/** A polynomial over Z or GF(p) in x1, x2, …, which are the input's variables and then its field's parameters. */
export interface MultivariateInput {
  readonly characteristic: bigint;
  readonly text: string;
  readonly names: readonly string[];
  /** How many of the names count towards a factor's degree. */
  readonly variables: number;
  /** The minimal polynomial of `a`, where the coefficients have that generator. */
  readonly modulus?: string;
}

/** The text has none of the user's names, so a peer cannot read one as a command. */
export function multivariateInput(f: Polynomial): MultivariateInput | undefined {
  const match = /^(Z|Q|GF\(\d+\))(?:\(([\w,]+)\))?$/.exec(f.ring.name);
  const variables = [...f.variables, ...(match?.at(2)?.split(',') ?? [])];
  if (!match || variables.length < 2) return undefined;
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

/** Several variables or parameters over constants with one generator, which is renamed `a`. */
export function simpleExtensionInput(f: Polynomial): MultivariateInput | undefined {
  const match = /^(?:Q|GF\(\d+\))(?:\(([\w,]+)\))?\[(\w+)\]\/\(([^,]+)\)$/.exec(f.ring.name);
  const symbols = [...f.variables, ...(match?.at(1)?.split(',') ?? [])];
  if (!match || symbols.length < 2) return undefined;
  const names = symbols.map((_, i) => `x${i + 1}`);
  const renamed = (text: string): string =>
    rename(text, (name) => (name === match[2] ? 'a' : names[symbols.indexOf(name)]));
  const [text, modulus] = [renamed(f.toString()), renamed(match[3])];
  // A parameter is in the relation, or in a denominator.
  if (modulus.includes('x') || /\/\D/.test(text)) return undefined;
  return { characteristic: f.ring.characteristic, text, names, variables: f.variables.length, modulus };
}

/** Replaces each name in a polynomial's text. */
export function rename(text: string, newName: (name: string) => string): string {
  return text.replaceAll(/[\p{L}_][\p{L}\w]*/gu, newName);
}
