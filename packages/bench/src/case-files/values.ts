// Makes a case from named values, whether they come from JSON or from the cells of a row.
import { type Arithmetic, PolyfactorError, type Role, ROLES } from '@polyfactor/core';
import type { Key } from './keys.js';
import { type CaseQuestion, questionAmong } from './questions.js';

/** The options of `factor` that a case sets for itself. */
export type CaseOptions = { readonly [R in Role]?: string } & {
  readonly seed?: number;
  readonly timeoutMs?: number;
  readonly shortcuts?: boolean;
  readonly arithmetic?: Arithmetic;
};

/** What a line or a row asks for. */
export interface Question {
  readonly question?: CaseQuestion;
  readonly poly: string;
  readonly over?: string;
  readonly variables?: readonly string[];
  /** Holds only those that are set. */
  readonly options: CaseOptions;
  /** As they were written: only benchmarks read these two. */
  readonly race?: unknown;
  readonly factors?: unknown;
}

export interface NamedValue {
  readonly name: string;
  readonly key: Key | undefined;
  readonly value: unknown;
}

/** `GF(5)`, `F_7`, `Z/7Z`, `Q(i)` and the like. */
const FIELD = /^(?:(?:GF|Zmod)\(\d.*[)\]]|(?:GF|F)_\d+|Z\/\d+Z|QQ?[([](?:i|I|sqrt.*|.*\/.*)[)\]])$/;

export function isEmpty(value: unknown): boolean {
  return value === undefined || value === null || value === '';
}

function invalid({ name, value }: NamedValue, requirement: string): PolyfactorError {
  const shown = JSON.stringify(value).slice(0, 40);
  return new PolyfactorError('syntax', `${JSON.stringify(name)} must be ${requirement}, not ${shown}`);
}

function text(given: NamedValue): string {
  if (typeof given.value === 'string') return given.value;
  throw invalid(given, 'a string');
}

function number(given: NamedValue, requirement: string, isValid: (n: number) => boolean): number {
  const { value } = given;
  const n = typeof value === 'string' && /^\d*\.?\d+(?:e[-+]?\d+)?$/i.test(value) ? Number(value) : value;
  if (typeof n === 'number' && isValid(n)) return n;
  throw invalid(given, requirement);
}

/** Also as spreadsheets write it: `TRUE`, `no`, `1`. */
export function truthOf(value: unknown): boolean | undefined {
  const word = typeof value === 'object' ? '' : JSON.stringify(value);
  if (/^"?(?:true|yes|1)"?$/i.test(word)) return true;
  return /^"?(?:false|no|0)"?$/i.test(word) ? false : undefined;
}

function variablesOf(given: NamedValue): string[] {
  const { value } = given;
  const names: unknown = typeof value === 'string' ? value.match(/[^\s,;[\]()"']+/g) : value;
  if (Array.isArray(names) && names.every((name) => typeof name === 'string')) return names;
  throw invalid(given, 'a list of names');
}

/** From digits, or from a power and an offset, as in `2^61 - 1`. */
function modulusOf(given: NamedValue): bigint {
  const { value } = given;
  if (typeof value === 'number' && value > Number.MAX_SAFE_INTEGER)
    throw new PolyfactorError(
      'syntax',
      `${JSON.stringify(given.name)} loses digits as a number; put it in quotes`,
    );
  const written = typeof value === 'number' || typeof value === 'string' ? String(value).trim() : '';
  const match = /^(\d+)(?:\.0)?$|^(\d{1,4})(?:\^|\*\*)(\d{1,4})([-+]\d+)?$/.exec(
    written.replace(/ (?=[-+])|(?<=[-+]) /g, ''),
  );
  const [, digits, base, exponent, offset = 0] = match ?? [];
  if (match) return digits ? BigInt(digits) : BigInt(base) ** BigInt(exponent) + BigInt(offset);
  throw invalid(given, 'a prime with all its digits');
}

function hasCharacteristic(over: string, p: bigint): boolean {
  if (p === 0n) return /^(?:Q|ZZ?$)/.test(over);
  const order = /^(?:GF\(|Zmod\(|F_|Z\/)(\d+)(?:\^\d+)?(?:[)Z]|$)/.exec(over)?.[1];
  return order !== undefined && p > 1n && BigInt(order) % p === 0n;
}

function fieldOf(over: NamedValue | undefined, modulus: NamedValue | undefined): string | undefined {
  if (!modulus) return over && text(over);
  const p = modulusOf(modulus);
  // Not GF(p): the integers modulo 9 are no field, and GF(9) is another ring.
  if (!over) return p === 0n ? 'Q' : `Zmod(${p})`;
  if (hasCharacteristic(text(over), p)) return text(over);
  const [first, second] = [over, modulus].map(({ name }) => JSON.stringify(name));
  throw new PolyfactorError('ambiguous', `${first} is ${text(over)}, but ${second} is ${p}; give only one`);
}

function optionOf(given: NamedValue): CaseOptions {
  const { key, value } = given;
  if (key === 'seed') return { seed: number(given, 'a whole number below 2^32', (n) => n >>> 0 === n) };
  if (key === 'timeout' || key === 'timeoutMs')
    return { timeoutMs: (key === 'timeout' ? 1000 : 1) * number(given, 'a positive number', (n) => n > 0) };
  if (key === 'shortcuts') {
    if (truthOf(value) === undefined) throw invalid(given, 'true or false');
    return { shortcuts: truthOf(value) };
  }
  if (key === 'arithmetic') {
    if (value !== 'fast' && value !== 'classical') throw invalid(given, '"fast" or "classical"');
    return { arithmetic: value };
  }
  const role = ROLES.find((name) => name === key);
  return role ? { [role]: text(given) } : {};
}

/** An empty value counts as none. */
export function questionOf(values: readonly NamedValue[]): Question {
  const given = values.filter(({ value }) => !isEmpty(value));
  const find = (wanted: Key): NamedValue | undefined => given.find(({ key }) => key === wanted);
  const [poly, variables] = [find('poly'), find('variables')];
  if (!poly) throw new PolyfactorError('syntax', 'there is no text under "poly"');
  if (find('timeout') && find('timeoutMs')) throw new PolyfactorError('ambiguous', 'there are two timeouts');
  if (JSON.stringify(find('id')?.value)?.includes('\ufffd'))
    throw new PolyfactorError('syntax', 'the id is not text in UTF-8 or UTF-16; save the file as UTF-8');
  const over = fieldOf(find('over'), find('modulus'));
  const stray = given.find(({ key, value }) => !key && typeof value === 'string' && FIELD.test(value));
  if (stray && over === undefined) {
    const message = `${JSON.stringify(stray.name)} is not read, but holds a field; give the field as "over"`;
    throw new PolyfactorError('ambiguous', message);
  }
  return {
    question: questionAmong(given),
    poly: text(poly),
    over,
    variables: variables && variablesOf(variables),
    options: given.reduce<CaseOptions>((options, next) => ({ ...options, ...optionOf(next) }), {}),
    race: find('race')?.value,
    factors: find('factors')?.value,
  };
}
