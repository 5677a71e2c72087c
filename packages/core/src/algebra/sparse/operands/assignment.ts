// The ways to give values to variables.
import { PolyfactorError } from '../../../errors.js';
import { isRational } from '../../rings/rationals.js';
import { isNamedTerms, type NamedTerms } from '../named-terms.js';
import { isElement, toOperand } from './values.js';
import { columnOf, mainColumnOf, nameOf } from './variable.js';

/** A value for each of some variables, by name. */
export type Assignment = ReadonlyMap<string, NamedTerms>;

type Entries = (readonly [variable: unknown, value: unknown])[];

/** The entries of a Map or of an object such as { x: 1 }, and `undefined` for a value that is one operand. */
function entriesOf(value: unknown, f: NamedTerms): Entries | undefined {
  if (value instanceof Map) return [...(value as Map<unknown, unknown>)];
  if (Object.prototype.toString.call(value) !== '[object Object]' || isNamedTerms(value)) return undefined;
  const entries = Object.entries(value as object);
  if (entries.every(([name]) => f.variables.includes(name))) return entries;
  return isRational(value) || isElement(f.list.ring, value) ? undefined : entries;
}

/** One value for the only variable, or one for each in their order. */
function entriesInOrder(values: readonly unknown[], f: NamedTerms, method: string): Entries {
  if (values.length === f.variables.length) return f.variables.map((name, v) => [name, values[v]]);
  if (values.length === 1) {
    const column = mainColumnOf(undefined, f, `${method}({ %: … })`);
    // A constant has the same value everywhere, but a bad argument is still refused.
    if (column < 0) toOperand(values[0], f);
    return column < 0 ? [] : [[f.variables[column], values[0]]];
  }
  if (values.length === 0 && f.list.exponents.every((exponent) => exponent === 0)) return [];
  const counts = `the variables are [${f.variables.join(', ')}], but there are ${values.length} values`;
  throw new PolyfactorError('ambiguous', `${counts}: give them by name, as in ${method}({ x: 1 })`);
}

function entriesFrom(values: readonly unknown[], f: NamedTerms, method: string): Entries {
  if (values.length !== 1) return entriesInOrder(values, f, method);
  const [first] = values;
  return entriesOf(first, f) ?? entriesInOrder(Array.isArray(first) ? first : values, f, method);
}

/** The arguments of `evaluate`. Names that f lacks are passed over, so that one point serves many polynomials. */
export function readPoint(values: readonly unknown[], f: NamedTerms): Assignment {
  const entries = entriesFrom(values, f, 'evaluate').map(
    ([name, value]) => [nameOf(name, f), value] as const,
  );
  return new Map(
    entries
      .filter(([name]) => f.variables.includes(name))
      .map(([name, value]) => [name, toOperand(value, f)]),
  );
}

/** The arguments of `substitute`. A name that f lacks is refused, since a misspelt one would change nothing. */
export function readReplacements(values: readonly unknown[], f: NamedTerms): Assignment {
  const entries: Entries =
    values.length === 2 ? [[values[0], values[1]]] : entriesFrom(values, f, 'substitute');
  return new Map(entries.map(([name, value]) => [f.variables[columnOf(name, f)], toOperand(value, f)]));
}
