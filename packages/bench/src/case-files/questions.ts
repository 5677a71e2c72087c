// What a case asks. People also number their exercises under "question", so only a value that names one is read.
import { PolyfactorError } from '@polyfactor/core';
import { distance } from 'fastest-levenshtein';
import { bare } from './keys.js';

/** Each is the command that would ask it. Its spellings are in lower case, with nothing between their words. */
const SPELLINGS = {
  factor: ['factor', 'factors', 'factorize', 'factorise', 'factorization', 'factorisation'],
  'factor --absolute': ['factorabsolute', 'absolute', 'absolutefactors', 'absolutefactorization'],
  'factor --rational': ['factorrational', 'rational'],
  roots: ['roots', 'root', 'zeros'],
  irreducible: ['irreducible', 'isirreducible', 'irreducibility'],
  'irreducible --absolute': ['irreducibleabsolute', 'absolutelyirreducible', 'absoluteirreducibility'],
  'splitting-field': ['splittingfield'],
};

/** What a case may ask, as the words of the command for it. */
export type CaseQuestion = keyof typeof SPELLINGS;

const QUESTIONS: ReadonlyMap<string, CaseQuestion> = new Map(
  Object.entries(SPELLINGS).flatMap(([question, names]) =>
    names.map((name) => [name, question as CaseQuestion] as const),
  ),
);
const SUBJECT = /root|irreducib|splitting|absolute|rational/;

export function mayHoldQuestion(name: string): boolean {
  return /^(?:question|task)$/.test(bare(name));
}

/** The question that a value names, or `undefined` for one that is the user's own. One that comes close is refused. */
export function questionNamed(value: unknown): CaseQuestion | undefined {
  if (typeof value !== 'string') return undefined;
  const typed = bare(value);
  const isClose = (): boolean =>
    SUBJECT.test(typed) ||
    [...QUESTIONS.keys()].some((name) => distance(name, typed) <= (name.length >= 7 ? 2 : 1));
  if (QUESTIONS.has(typed) || !isClose()) return QUESTIONS.get(typed);
  const advice = `ask one of ${Object.keys(SPELLINGS).join(', ')}, or rename the key if it is yours`;
  throw new PolyfactorError(
    'ambiguous',
    `the question ${JSON.stringify(value.slice(0, 40))} is not read: ${advice}`,
  );
}

/** What the named values of a case ask, if they say. */
export function questionAmong(values: readonly { name: string; value: unknown }[]): CaseQuestion | undefined {
  const [first, second] = new Set(
    values.flatMap(({ name, value }) => (mayHoldQuestion(name) && questionNamed(value)) || []),
  );
  if (second) throw new PolyfactorError('ambiguous', `the case asks both "${first}" and "${second}"`);
  return first;
}
