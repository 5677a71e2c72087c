// What the keys of a JSON case, and the columns of a table, stand for.
import { PolyfactorError, type Role, ROLES } from '@polyfactor/core';
import { distance } from 'fastest-levenshtein';

/** In lower case, with nothing between their words. */
const SPELLINGS = {
  id: ['id'],
  poly: ['poly', 'polys', 'polynomial', 'polynomials'],
  over: ['over', 'field', 'domain', 'ring', 'basefield', 'basering', 'coefficientfield', 'coefficientring'],
  modulus: ['modulus', 'mod', 'modulo', 'p', 'prime', 'characteristic', 'char'],
  variables: ['variables', 'variable', 'vars', 'var', 'gens', 'indeterminates', 'unknowns'],
  seed: ['seed', 'randomseed'],
  timeout: ['timeout', 'timeouts', 'timeoutsec', 'timeoutseconds', 'timelimit'],
  timeoutMs: ['timeoutms'],
  shortcuts: ['shortcuts'],
  arithmetic: ['arithmetic'],
  race: ['race'],
  factors: ['factors'],
};

export type Key = keyof typeof SPELLINGS | Role;

const KEYS: ReadonlyMap<string, Key> = new Map([
  ...Object.entries(SPELLINGS).flatMap(([key, names]) => names.map((name) => [name, key as Key] as const)),
  ...ROLES.map((role) => [role.toLowerCase(), role] as const),
]);

/** These serve only where no name above does: beside `poly`, a column `f` is the user's own. */
const STAND_INS = {
  id: /^(?:name|label|identifier)$/,
  poly: /^(?:f|fx|px|pol|expr|expression|formula|equation|input)$/,
};

/** What cannot be set for one case, and what to do instead. */
const REFUSED: readonly (readonly [RegExp, string])[] = [
  [/^(?:q|gf|ext|extension|minpoly|minimalpolynomial|ideal|gaussian)$/, 'give the whole field as "over"'],
  [/^(?:plugins?|trustplugins|noshortcuts)$/, 'give it as a flag'],
  [/^(?:strategy|options?|opts|settings|flags)$/, 'give each option under its own name, such as "lifter"'],
  [/^(?:absolute|rational)$/, 'give "question" a value such as "factor --absolute" or "factor --rational"'],
  [/^limits$/, 'a file of cases cannot ask for that'],
];

/** One letter away from a name of ours, and yet no slip. */
const OTHER_WORDS = /^(?:speed|vals|pole|poles|chart|rung|genus|prize|price|timedout)$/;
const FIELD_WORD = /^(?:over|field|domain|ring|mod|modulo|modulus|prime|characteristic)$/;
const ABOUT_A_POLYNOMIAL = /^(?:id|name|label|no|number|index|deg|degree|type|kind|family|count)$/;

function wordsOf(name: string): string[] {
  const spaced = name.normalize('NFKC').replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ');
  return spaced.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
}

/** In lower case, with nothing between its words. */
export function bare(name: string): string {
  return wordsOf(name).join('');
}

/** The key that a name spells, in any letter case. */
export function keyOf(name: string): Key | undefined {
  return KEYS.get(bare(name));
}

/** Whether a name has the word `poly` or `polynomial` in it. */
export function mentionsPoly(name: string): boolean {
  return wordsOf(name).some((word) => KEYS.get(word) === 'poly');
}

/** The key that a name serves for if need be, as `label` does for `id`, and `input polynomial` for `poly`. */
export function standInOf(name: string): Key | undefined {
  if (STAND_INS.id.test(bare(name))) return 'id';
  const isPoly = mentionsPoly(name) && !wordsOf(name).some((word) => ABOUT_A_POLYNOMIAL.test(word));
  return isPoly || STAND_INS.poly.test(bare(name)) ? 'poly' : undefined;
}

/** The name of ours that this one misspells: by one letter or one swap, or by two letters in a long name. */
export function misspelt(name: string): string | undefined {
  const typed = bare(name);
  if (OTHER_WORDS.test(typed)) return undefined;
  const letters = (word: string): string => [...word].sort().join('');
  return [...KEYS].find(([known, key]) => {
    if (known.length < 4 || known[0] !== typed[0] || key === 'race' || key === 'factors') return false;
    return distance(known, typed) <= (known.length >= 7 || letters(known) === letters(typed) ? 2 : 1);
  })?.[0];
}

/** Refuses a name that we do not read, if it looks meant for us. */
function assertForeign(name: string, hasField: boolean): void {
  const near = misspelt(name);
  const advice =
    REFUSED.find(([pattern]) => pattern.test(bare(name)))?.[1] ??
    (near && `did you mean "${near}"?`) ??
    (!hasField && wordsOf(name).some((word) => FIELD_WORD.test(word)) && 'call it "over" or "modulus"');
  if (advice) {
    const message = `${JSON.stringify(name)} is not read, but looks meant for polyfactor (rename it if not): ${advice}`;
    throw new PolyfactorError('ambiguous', message);
  }
}

/** The key for each name, or `undefined` for one that is the user's own. No key comes twice. */
export function keysOf(names: readonly string[]): (Key | undefined)[] {
  const spelt = names.map(keyOf);
  const hasField = spelt.includes('over') || spelt.includes('modulus');
  const keys: (Key | undefined)[] = [];
  names.forEach((name, i) => {
    if (!spelt[i]) assertForeign(name, hasField);
    const standIn = spelt[i] ? undefined : standInOf(name);
    const isNeeded = !spelt.includes(standIn) && !(standIn === 'id' && keys.includes('id'));
    const key = spelt[i] ?? (isNeeded ? standIn : undefined);
    if (key && keys.includes(key)) {
      const both = [names[keys.indexOf(key)], name].map((text) => JSON.stringify(text)).join(' and ');
      throw new PolyfactorError(
        'ambiguous',
        `${both} cannot be told apart, as both mean "${key}"; rename one`,
      );
    }
    keys.push(key);
  });
  return keys;
}
