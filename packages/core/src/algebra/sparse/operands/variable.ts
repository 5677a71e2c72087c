// Which variable a caller means.
import { PolyfactorError } from '../../../errors.js';
import { isNamedTerms, isSymbolOf, type NamedTerms } from '../named-terms.js';
import { PLAIN, writeTerms } from '../notation.js';
import { degreesOf } from '../term-list.js';
import { checkedVariables } from '../variables.js';
import type { Joined } from './promotion.js';

/** The name of a variable, given as text or as the polynomial x. It need not be one of f's, but it is no constant's. */
export function nameOf(variable: unknown, f: NamedTerms): string {
  const name = isNamedTerms(variable) ? writeTerms(PLAIN, variable.list, variable.variables) : variable;
  if (typeof name !== 'string')
    throw new PolyfactorError(
      'syntax',
      `name a variable with text such as 'x', not with a value of type ${typeof name}`,
    );
  if (f.variables.includes(name)) return name;
  checkedVariables([name]);
  if (!isSymbolOf(f.list.ring, name)) return name;
  const advice = `for a polynomial in ${name}, read the text over a ring without it`;
  throw new PolyfactorError(
    'ambiguous',
    `${name} is an element of ${f.list.ring.name}, not a variable: ${advice}`,
  );
}

/** The column of a variable that must be among those of f. */
export function columnOf(variable: unknown, f: NamedTerms): number {
  const name = nameOf(variable, f);
  const column = f.variables.indexOf(name);
  if (column >= 0) return column;
  throw new PolyfactorError('syntax', `${name} is not among the variables [${f.variables.join(', ')}]`);
}

/** The column of the named variable, or else of the only one that occurs. It is −1 when none does. */
export function mainColumn(variable: unknown, { lists, variables }: Joined, example: string): number {
  if (variable !== undefined) return columnOf(variable, { list: lists[0], variables });
  const degrees = lists.map(degreesOf);
  const used = variables.filter((_, v) => degrees.some((row) => row[v] > 0));
  if (used.length <= 1) return variables.indexOf(used[0]);
  const advice = `name one, as in ${example.replace('%', used[0])}`;
  throw new PolyfactorError('ambiguous', `there are several variables, ${used.join(', ')}: ${advice}`);
}

/** {@link mainColumn} for one polynomial. */
export function mainColumnOf(variable: unknown, { list, variables }: NamedTerms, example: string): number {
  return mainColumn(variable, { lists: [list], variables }, example);
}
