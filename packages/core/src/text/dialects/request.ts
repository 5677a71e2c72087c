import { quote, type Source } from '../source.js';
import type { Call } from './brackets.js';
import { namesFrom, numbered } from './name-lists.js';
import type { RingReader } from './rings.js';

/** The constructors that take a modulus. */
export const FINITE_FIELD: readonly string[] = ['gf', 'ff', 'f', 'finitefield', 'galoisfield'];
/** The keywords that name generators, and those that have no bearing on the ring. */
const NAME_KEYS = ['name', 'names', 'variable', 'var', 'alias'];
const IDLE_KEYS =
  /^(?:order|ordering|internalordering|monomialorder|sparse|impl|implementation|repr|cached|check|proof|global|embedding|latexname|symmetric)$/;
const IS_NAMES = /^[[(]?\s*['":]/;
const MAGMA_ORDER = /^"(?:lex|g(?:rev)?lex)"$/;

/** The arguments of a constructor, sorted by kind. */
export class Request {
  /** With the receiver of a method first, and without the names. */
  readonly values: readonly Source[];
  readonly names: readonly string[];
  readonly place: Source;

  /** @param assigned the names on the left of the `=`, which are those that the script goes on to use */
  constructor(
    readonly call: Call,
    readonly reader: RingReader,
    private readonly assigned: readonly string[],
  ) {
    const all = [...(call.receiver ? [call.receiver] : []), ...call.positional];
    const lists = all.filter(({ text }) => IS_NAMES.test(text) && !MAGMA_ORDER.test(text));
    for (const [key, value] of call.keywords) {
      if (NAME_KEYS.includes(key)) lists.push(value);
      else if (!IDLE_KEYS.test(key) && !(key === 'modulus' && FINITE_FIELD.includes(call.name)))
        throw value.refusal('unsupported', 0, `the option ${quote(key)} is not read`);
    }
    const given = lists.flatMap((list) => namesFrom(list, reader.scope));
    this.values = all.filter(({ text }) => !IS_NAMES.test(text));
    this.names = assigned.length >= given.length ? assigned : given;
    this.place = call.source;
  }

  /** The values, of which there must be this many. */
  take(least: number, most: number = least): readonly Source[] {
    const { length } = this.values;
    if (length >= least && length <= most) return this.values;
    throw (this.values.at(most) ?? this.place).refusal(
      'unsupported',
      0,
      'a ring with these arguments is not read',
    );
  }

  /** The same request with other values, and perhaps other names. */
  with(positional: readonly Source[], names: readonly string[] = this.names): Request {
    return new Request({ ...this.call, receiver: undefined, positional }, this.reader, names);
  }

  integer(value: Source): bigint {
    const { scope } = this.reader;
    return scope.integer(scope.formula(value).source);
  }

  /** The names for a count, if one is given: Sage numbers a stem from 0, and Magma and Oscar from 1. */
  counted(count: Source | undefined, stem: string): readonly string[] {
    const { names, place } = this;
    const n = count ? Number(this.integer(count)) : Math.max(1, names.length);
    if (n === names.length) return names;
    if (names.length > 1) throw place.refusal('syntax', 0, `expected ${n} names, but found ${names.length}`);
    if (names.length === 0)
      return !count && !this.reader.scope.isMagma ? [stem] : numbered(`${stem}_`, 1, n, place);
    return this.assigned.length > 0 ? numbered(`${names[0]}_`, 1, n, place) : numbered(names[0], 0, n, place);
  }
}
