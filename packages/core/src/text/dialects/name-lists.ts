// Lists of names, with each system's ranges.
import { isName } from '../../algebra/sparse/variables.js';
import { tabulate } from '../../kernels/tabulate.js';
import { quote, type Source } from '../source.js';
import { itemsOf, listed, unquoted } from './brackets.js';
import { MOST_NAMES } from './domain.js';
import type { Scope } from './scope.js';

const LETTERS = /^([a-z])\s*(?:\.\.|:)\s*([a-z])$/i;
/** Macaulay2's x_1..x_3, Oscar's :x => 1:3, and SymPy's x1:4 and x:3, which stop short of their end. */
const RANGES: readonly (readonly [pattern: RegExp, separator: string, excess: number])[] = [
  [/^([A-Za-z]+)_(\d+)\s*\.\.\s*\1_(\d+)$/, '_', 0],
  [/^([A-Za-z]+)(\d+)\s*\.\.\s*\1(\d+)$/, '', 0],
  [/^[:"]([A-Za-z]+)"?\s*=>\s*\(?(\d+):(\d+)\)?$/, '_', 0],
  [/^([A-Za-z_]+)(\d*):(\d+)$/, '', 1],
];

function checkCount(count: number, place: Source): void {
  if (count > MOST_NAMES) throw place.refusal('limit', 0, `a declared ring has at most ${MOST_NAMES} names`);
}

/** `count` names, the first of which is the stem with the number `first`. */
export function numbered(stem: string, first: number, count: number, place: Source): string[] {
  checkCount(count, place);
  return tabulate(count > 0 ? count : 0, (i) => `${stem}${first + i}`);
}

/** Singular's x(1), x(1..n) and x(1..2)(1..3). */
function indexed(item: Source, scope: Scope): string[] {
  let names = [item.text.slice(0, item.text.indexOf('('))];
  for (const { 1: range, index } of item.text.matchAll(/\(([^()]*)\)/g)) {
    const [first, last = first] = range
      .split('..', 2)
      .map((bound) => Number(scope.integer(scope.formula(item.slice(index).assemble([bound])).source)));
    checkCount(names.length * (last - first + 1), item);
    names = names.flatMap((name) => numbered(`${name}_`, first, last - first + 1, item));
  }
  return names;
}

function namesOfItem(item: Source, scope: Scope): string[] {
  const { text } = item;
  const name = text.replace(/^[:']|^symbol\s+/, '');
  if (isName(name)) return [name];
  const [from, to] =
    LETTERS.exec(text)
      ?.slice(1)
      .map((letter) => letter.charCodeAt(0)) ?? [];
  const letters = from <= to ? tabulate(to - from + 1, (i) => String.fromCharCode(from + i)) : [];
  if (letters.length > 0 && letters.every(isName)) return letters;
  for (const [pattern, separator, excess] of RANGES) {
    const [, stem, first, last] = pattern.exec(text) ?? [];
    if (stem)
      return numbered(stem + separator, Number(first), Number(last) - Number(first) + 1 - excess, item);
  }
  if (/^[A-Za-z]\w*(?:\([^()]*\)){1,4}$/.test(text)) return indexed(item, scope);
  throw item.refusal('syntax', 0, `expected a name, but found ${quote(text)}`);
}

/** The names in `x`, `'x, y'`, `"x y"`, `[:x, :y]`, `(x, y)` or a range. */
export function namesFrom(source: Source, scope: Scope): string[] {
  const names: string[] = [];
  for (const item of listed(source)) {
    const words = unquoted(item);
    const parts =
      words === item ? [item] : itemsOf(words.rewrite(/\s+/g, () => ',')).filter(({ text }) => text);
    for (const part of parts) checkCount(names.push(...namesOfItem(part, scope)), part);
  }
  return names;
}
