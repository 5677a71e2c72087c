// Readings that are likely but not sure. Each kind is noted once, by its first example.
import type { Ring } from '../algebra/rings/ring.js';
import { GREEK_LETTERS } from '../algebra/sparse/variables.js';
import type { Vocabulary } from './names.js';
import { quote, type Source } from './source.js';

const LONGEST_FIELD = 200;

/** What has been decided about a text. */
export interface Reading {
  /** In plain syntax, with its irrationals written in generators. */
  readonly source: Source;
  /** The same, with its irrationals as they were typed. */
  readonly plain: Source;
  readonly vocabulary: Vocabulary;
  readonly declared: ReadonlySet<string>;
  readonly constants: ReadonlyMap<string, unknown>;
  readonly ring?: Ring<unknown>;
}

/** Arithmetic that could be meant another way. */
const SHAPES: readonly (readonly [RegExp, (match: RegExpExecArray) => string])[] = [
  [
    /(?<![\w.^])(\d+\/\d+) ?([A-Za-z]\w*)/,
    ([all, a, b]) => `${quote(all)} is read as ${quote(`(${a})*${b}`)}`,
  ],
  [/(?:\^|\*\*) ?1\/\d+/, ([all]) => `in ${quote(all)} only the 1 is the exponent; a root needs brackets`],
  [
    /(?:\^|\*\*) ?\d+ ?(?:\^|\*\*) ?\d+/,
    ([all]) => `${quote(all)} is grouped from the right: a^b^c is a^(b^c)`,
  ],
  [
    /(?<![\w.])\d*\.(?:\d{3,}|33|66|67)/,
    ([all]) => `the decimal ${quote(all)} is taken as exact, not as a rounded value`,
  ],
  [/(?<![\w.])0\d+/, ([all]) => `${quote(all)} is read in base 10, in spite of its leading 0`],
  [/(?<![A-Za-z_])([A-Za-z])\((\d+)\)/, ([all, a, b]) => `${quote(all)} is read as ${quote(`${a}*${b}`)}`],
  [/\^\d+[kmn]\b/, ([all]) => `in ${quote(all)} only the number is the exponent`],
  [/(?<![\w.^])\d+[LlO]\b/, ([all]) => `${quote(all)} is read as a number times a variable`],
  [
    /\w (\(\d+\)|G?F_?\d+|Z_\d+|[QZ])\s*$/,
    ([, last]) =>
      `${quote(last)} is read as a factor of the last term; for a field, write "mod 5" or "over Q"`,
  ],
  [/[\w)]\r?\n-[\w(]/, () => 'a line that starts with a minus sign is read as part of the line before'],
];

/** Names that stand for a number somewhere, unless a neighbour in the alphabet is a variable too. */
const CONSTANTS: readonly (readonly [name: RegExp, neighbours: string, meaning: string])[] = [
  [/^(?:[iI]|ii|im)$/, 'hjHJ', 'the imaginary unit; for that, work over Q(i)'],
  [/^[jJ]$/, 'ikIK', 'the imaginary unit; for that, write i and work over Q(i)'],
  [/^[eE]$/, 'dfDF', "Euler's number"],
  [
    /^(?:pi|Pi|PI|GoldenRatio|golden_ratio|EulerGamma|oo|[iI]nf(?:inity)?|nan|NaN|None|True|False)$/,
    '',
    'a constant',
  ],
  [/^(?:[zZ]eta(?:_?(?:\d+|[a-z]))?|omega(?:_?\d+)?)$/, '', 'a root of unity; for one, write zeta_3, say'],
];

/** What systems and books call a generator. */
const GENERATOR = /^(?:[agow]|z_?\d+|alpha|theta)$/;
const ALGEBRAIC = /^(?:[jJ]|ii|im|alpha|theta|phi|rho|(?:[zZ]eta|omega|xi|mu)(?:_?(?:\d+|[a-z]))?)$/;

export function shortName({ name }: Ring<unknown>): string {
  return name.length > LONGEST_FIELD ? `${name.slice(0, LONGEST_FIELD)}…` : name;
}

/** Q(omega) and Q(alpha) are number fields in most books. */
export function noteParameters(source: Source, parameters: readonly string[]): void {
  const name = parameters.find((parameter) => ALGEBRAIC.test(parameter));
  if (name)
    source.note(
      `${quote(name)} is read as a free parameter; for an algebraic number, write Q(zeta_3) or Q[a]/(a^2 - 2), say`,
    );
}

type NameRule = (name: string, reading: Reading) => string | false | undefined;

const NAME_RULES: readonly NameRule[] = [
  function constant(name, { vocabulary: { symbols } }) {
    const rule = CONSTANTS.find(
      ([pattern, neighbours]) => pattern.test(name) && ![...neighbours].some((letter) => symbols.has(letter)),
    );
    return rule && `${quote(name)} is read as a variable, not as ${rule[2]}`;
  },
  function word(name, { source, vocabulary: { symbols } }) {
    const letters = /^[A-Za-z]{2,}(?=_?\d*$)/.exec(name)?.[0];
    if (!letters || CONSTANTS.some(([pattern]) => pattern.test(name))) return false;
    const touches = symbols.has(letters[0]) || symbols.has(letters[letters.length - 1]);
    const isDoubtful = GREEK_LETTERS.has(letters.toLowerCase())
      ? letters.length === 2 && touches && !source.hasStar && !/[\\ξμν]/.test(source.typed.text)
      : !source.hasStar || letters.length <= 3 || touches;
    return isDoubtful && `${quote(name)} is read as one name, not as a product`;
  },
  function lostExponent(name, { vocabulary: { symbols } }) {
    const [, stem, digits] = /^([A-Za-z])(\d+)$/.exec(name) ?? [];
    if (!stem || Number(digits) < 2 || symbols.has(`${stem}1`) || symbols.has(`${stem}0`)) return false;
    return `${quote(name)} is read as one name, not as ${quote(`${stem}^${digits}`)}`;
  },
  function twin(name, { vocabulary: { symbols }, constants }) {
    const other = [
      name.toLowerCase(),
      name.toUpperCase(),
      name.replace('_', ''),
      name.replace(/\d+$/, '_$&'),
    ].find((twin) => twin !== name && (symbols.has(twin) || constants.has(twin)));
    return other && `${quote(name)} and ${quote(other)} are read as different names`;
  },
];

/** A name that may have been meant for a generator, or a generator that may have been meant for a variable. */
function noteGenerators({ source, vocabulary: { symbols }, declared, constants, ring }: Reading): void {
  if (!ring || constants.size === 0) return;
  const names = [...symbols.keys()];
  const [used, variables] = [
    names.find((name) => constants.has(name)),
    names.filter((name) => !constants.has(name)),
  ];
  const stray = variables.find((name) => GENERATOR.test(name) && !declared.has(name));
  const field = shortName(ring);
  if (
    used &&
    (variables.length === 0 || (used === 'a' && ring.characteristic > 0n && variables.includes('b')))
  )
    source.note(`${quote(used)} is read as an element of ${field}, not as a variable`);
  else if (!used && stray && variables.length > 1 && field.includes('['))
    source.note(`${quote(stray)} is read as a variable, not as a generator of ${field}`);
}

export function noteGuesses(reading: Reading): void {
  const { source, plain, vocabulary, declared } = reading;
  for (const [pattern, describe] of SHAPES) {
    const match = pattern.exec(plain.text);
    if (match) source.note(describe(match));
  }
  const open = [...vocabulary.symbols.keys()].filter((name) => !declared.has(name));
  for (const rule of NAME_RULES) {
    for (const name of open) {
      const message = rule(name, reading);
      if (!message) continue;
      source.note(message);
      break;
    }
  }
  const product = [...vocabulary.products].find(
    (run) => ![...run].every((letter) => vocabulary.alone.has(letter)),
  );
  if (product) source.note(`${quote(product)} is read as the product ${[...product].join('*')}`);
  noteGenerators(reading);
}
