// Taking calls and lists apart, in whatever brackets a system writes them.
import type { Source } from '../source.js';

/** How many calls, methods and brackets may stand round a polynomial or a ring. Each costs a pass over the text. */
const DEEPEST = 40;
const STRUCTURE = String.raw`"[^"\n]*"|'[^'\n]*'|[([{]|[)\]}]`;

/** `before(inside)`, or the same with other brackets. */
export interface Bracketed {
  readonly before: Source;
  readonly bracket: string;
  readonly inside: Source;
}

/** `name(…)` or `receiver.name(…)`. */
export interface Call extends Arguments {
  readonly source: Source;
  /** As {@link canonical} gives it. */
  readonly name: string;
  readonly receiver?: Source;
}

export interface Arguments {
  readonly positional: readonly Source[];
  /** From `key=value`, `Key -> value` and `Key => value`, by canonical key. */
  readonly keywords: ReadonlyMap<string, Source>;
}

/** One spelling for `NumberField`, `number_field` and `numberfield`. */
export function canonical(name: string): string {
  return name.toLowerCase().replaceAll('_', '');
}

export function checkDepth(source: Source, depth: number): void {
  if (depth > DEEPEST) throw source.refusal('limit', 0, 'calls or rings are nested too deeply');
}

/** A pattern for {@link matchesOutside}. It must have no group of its own, and match no bracket. */
export function outside(pattern: RegExp): RegExp {
  return new RegExp(`${STRUCTURE}|(${pattern.source})`, 'g');
}

/** The matches that lie outside all brackets and quotes. */
export function* matchesOutside(text: string, pattern: RegExp): Generator<RegExpExecArray> {
  let depth = 0;
  for (const match of text.matchAll(pattern)) {
    if (match.at(1) !== undefined) {
      if (depth === 0) yield match;
    } else if ('([{'.includes(match[0])) depth++;
    else if (match[0].length === 1 && depth > 0) depth--;
  }
}

const [COMMA, NOTHING] = [outside(/[,;]/), new RegExp(STRUCTURE, 'g')];

/** The items of a list, without the space round them. A comma may follow the last. */
export function itemsOf(list: Source): Source[] {
  const items: Source[] = [];
  let start = 0;
  for (const { index } of matchesOutside(list.text, COMMA)) {
    items.push(list.slice(start, index).trim());
    start = index + 1;
  }
  const last = list.slice(start).trim();
  return last.text === '' ? items : [...items, last];
}

/** Splits off the bracket that ends a text. */
export function lastBracket(source: Source): Bracketed | undefined {
  const { text } = source;
  const kind = ')]}'.indexOf(text.at(-1) ?? ' ');
  if (kind < 0) return undefined;
  let [depth, open] = [0, -1];
  for (const { 0: sign, index } of text.matchAll(NOTHING)) {
    if (sign.length > 1) continue;
    if (')]}'.includes(sign)) depth--;
    else if (depth++ === 0) open = index;
    if (depth < 0) return undefined;
  }
  if (depth > 0 || text[open] !== '([{'[kind]) return undefined;
  return {
    before: source.slice(0, open).trim(),
    bracket: text[open],
    inside: source.slice(open + 1, text.length - 1).trim(),
  };
}

/** The items of `[a, b]`, `(a, b)` or `{a, b}`; anything else is the one item. */
export function listed(source: Source): Source[] {
  const last = lastBracket(source);
  return last?.before.text === '' ? itemsOf(last.inside) : [source];
}

export function unquoted(source: Source): Source {
  return /^(?:"[^"]*"|'[^']*')$/.test(source.text) ? source.slice(1, source.text.length - 1).trim() : source;
}

/** @param first the first item that may be a keyword; an earlier one may be an equation */
export function argumentsOf(list: Source, first: number = 0): Arguments {
  const [positional, keywords] = [new Array<Source>(), new Map<string, Source>()];
  for (const [i, item] of itemsOf(list).entries()) {
    const keyword = i >= first && /^([A-Za-z]\w*)\s*(?:=>|->|:?=(?!=))\s*/.exec(item.text);
    if (!keyword) positional.push(item);
    else if (keywords.has(canonical(keyword[1])))
      throw item.refusal('ambiguous', 0, 'this option is given twice');
    else keywords.set(canonical(keyword[1]), item.slice(keyword[0].length));
  }
  return { positional, keywords };
}

/** The call that makes up a whole text, if `isKnown` takes its name. */
export function callOf(
  source: Source,
  isKnown: (name: string) => boolean,
  firstKeyword: number = 0,
): Call | undefined {
  const last = lastBracket(source);
  if (!last) return undefined;
  const dot = last.before.text.lastIndexOf('.');
  const word = last.before.text.slice(dot + 1);
  if (!/^[A-Za-z]\w*$/.test(word) || !isKnown(canonical(word))) return undefined;
  const receiver = dot < 0 ? undefined : last.before.slice(0, dot).trim();
  return {
    source,
    name: canonical(word),
    receiver,
    ...argumentsOf(last.inside, receiver ? 0 : firstKeyword),
  };
}
