import { PolyfactorError } from '@polyfactor/core';
import { keyOf, keysOf } from './keys.js';
import { isEmpty, type NamedValue } from './values.js';

/** A polynomial may start with a brace too, as `{x}^2` does in LaTeX. */
const JSON_START = /^\s*(?:\[\s*)?\{\s*(?:["'}]|$)|^\s*\[\s*$/;
/** A string, with the colon that makes it a key, or a brace. */
const TOKENS = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[{}]/g;

export function isJson(line: string): boolean {
  return JSON_START.test(line);
}

export function objectOf(line: string): Record<string, unknown> {
  if (line.trimStart().startsWith('['))
    throw new PolyfactorError('syntax', 'a list; give one JSON object a line');
  if (line.trim() === '{')
    throw new PolyfactorError('syntax', 'not JSON by itself; give one JSON object a line');
  try {
    return JSON.parse(line.trim()) as Record<string, unknown>;
  } catch (error) {
    throw new PolyfactorError('syntax', `not JSON: ${(error as SyntaxError).message}`);
  }
}

/** `JSON.parse` keeps the last of two equal keys, and says nothing. */
function refuseRepeatedKey(line: string): void {
  const seen = new Set<string>();
  let depth = 0;
  for (const [token, name, colon] of line.matchAll(TOKENS)) {
    if (!name) depth += token === '{' ? 1 : -1;
    if (!colon || depth > 1) continue;
    if (seen.has(name) && keyOf(name)) throw new PolyfactorError('ambiguous', `${name} is given twice`);
    seen.add(name);
  }
}

/** The members of the object that a line holds. Two names for one key may stand together if they agree. */
export function membersOf(line: string, object: Record<string, unknown>): NamedValue[] {
  refuseRepeatedKey(line);
  const members = Object.entries(object).filter(
    ([name, value], i, all) =>
      (!isEmpty(value) || name === 'id') &&
      !all.slice(0, i).some(([other, same]) => same === value && keyOf(name) && keyOf(other) === keyOf(name)),
  );
  const keys = keysOf(members.map(([name]) => name));
  return members.map(([name, value], i) => ({ name, key: keys[i], value }));
}
