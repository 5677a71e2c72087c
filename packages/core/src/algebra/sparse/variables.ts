import { PolyfactorError } from '../../errors.js';

const NAME = /^[A-Za-z_]\w*$/;

/** The names of the Greek letters, in lower case. */
export const GREEK_LETTERS: ReadonlySet<string> = new Set(
  (
    'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu ' +
    'nu xi omicron pi rho sigma tau upsilon phi chi psi omega'
  ).split(' '),
);

export function isName(text: unknown): boolean {
  return typeof text === 'string' && NAME.test(text);
}

/** The root that a name such as `sqrt2`, `sqrtm3`, `cbrt2` or `root5_2` stands for. */
export function rootNamed(name: string): { index: bigint; radicand: bigint } | undefined {
  const match = /^(?:sqrt(m?)_?|(cbrt)_?|root([1-9]\d{0,8})_)([1-9]\d{0,999})$/.exec(name);
  if (!match) return undefined;
  const [, minus, cube, index, radicand] = match;
  return { index: BigInt(index ?? (cube ? 3 : 2)), radicand: (minus ? -1n : 1n) * BigInt(radicand) };
}

/** A frozen copy of a list of distinct names. */
export function checkedVariables(variables: readonly string[]): readonly string[] {
  if (typeof variables !== 'object') throw new TypeError("variables come as a list, such as ['x', 'y']");
  const seen = new Set<string>();
  for (const name of variables) {
    if (!isName(name)) {
      const rule = 'use letters, digits and _, and do not start with a digit';
      throw new PolyfactorError('syntax', `"${name}" cannot name a variable: ${rule}`);
    }
    if (seen.has(name)) throw new PolyfactorError('syntax', `the variable ${name} is listed twice`);
    seen.add(name);
  }
  return Object.freeze([...seen]);
}

/** Alphabetical order with runs of digits read as numbers, so that x2 precedes x10. No locale affects it. */
export function naturalOrder(names: Iterable<string>): string[] {
  const key = (name: string): string => `${name.replace(/\d+/g, (run) => run.padStart(20, '0'))} ${name}`;
  return Array.from(names, (name) => ({ name, key: key(name) }))
    .sort((a, b) => (a.key < b.key ? -1 : 1))
    .map(({ name }) => name);
}

export function sameVariables(a: readonly string[], b: readonly string[]): boolean {
  return a === b || (a.length === b.length && a.every((name, i) => name === b[i]));
}

/** A list that holds the other keeps its order. Otherwise the union is in natural order. */
export function unionOfVariables(a: readonly string[], b: readonly string[]): readonly string[] {
  if (sameVariables(a, b)) return a;
  const union = new Set([...a, ...b]);
  return [a, b].find((list) => list.length === union.size) ?? Object.freeze(naturalOrder(union));
}
