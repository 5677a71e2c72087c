import { GREEK_LETTERS } from '../algebra/sparse/variables.js';
import { quote, type Source } from './source.js';
import { Tokenizer } from './tokenizer.js';

const FUNCTION = '(?:(?:a|arc)?(?:sin|cos|tan|cot)h?|sec|csc|exp|log|ln|abs|sqrt|cbrt|mod|gcd|lcm)';
const FUNCTION_NAME = new RegExp(`^${FUNCTION}$`, 'i');
const FUNCTION_OF_LETTER = new RegExp(`^${FUNCTION}[a-z]$`);
const DECLARE = 'or declare it as a variable';

/** How the names of one text are read. */
export interface Vocabulary {
  /** Each symbol, with the offset at which it first occurs. */
  readonly symbols: ReadonlyMap<string, number>;
  /** The runs of letters that stand for the product of their letters. */
  readonly products: ReadonlySet<string>;
  /** The names as they were typed, before any was split. */
  readonly alone: { has(name: string): boolean };
}

/** Where a name first occurs: at all, and in each company that casts doubt on it. */
interface Uses {
  readonly first: number;
  afterNumber?: number;
  beforeBracket?: number;
  beforeName?: number;
  /** Whether it also occurs with no bracket after it, as a function would not. */
  bare?: boolean;
}

function surveyNames(source: Source): Map<string, Uses> {
  const names = new Map<string, Uses>();
  for (let tokens = new Tokenizer(source), numberEnd = -1; !tokens.at('end');) {
    if (!tokens.at('name')) {
      if (tokens.at('number')) numberEnd = tokens.end;
      tokens.advance();
      continue;
    }
    const { start, text } = tokens;
    let uses = names.get(text);
    if (uses === undefined) names.set(text, (uses = { first: start }));
    if (start === numberEnd) {
      refuseScientificNotation(source, start);
      uses.afterNumber ??= start;
    }
    tokens.advance();
    if (tokens.at('name')) uses.beforeName ??= start;
    // Mathematica writes products as x (1 + y).
    if (tokens.at('(') && !(tokens.start > tokens.previousEnd && isLetterLike(text)))
      uses.beforeBracket ??= start;
    else uses.bare = true;
  }
  return names;
}

function refuseScientificNotation(source: Source, offset: number): void {
  if (!/^e[-+]?\d/i.test(source.text.slice(offset, offset + 3))) return;
  throw source.refusal(
    'ambiguous',
    offset,
    'an "e" after a number could be a power of ten or a variable',
    'write 2*10^5 for a power of ten, or 2*e for a product',
  );
}

function refuseFunction(source: Source, name: string, { first }: Uses, constants: ReadonlySet<string>): void {
  if (!source.hasStar && FUNCTION_OF_LETTER.test(name) && !FUNCTION_NAME.test(name)) {
    throw source.refusal(
      'ambiguous',
      first,
      `${quote(name)} could be a function of ${name.slice(-1)}`,
      `rename it, ${DECLARE}`,
    );
  }
  if (!FUNCTION_NAME.test(name)) return;
  const radicand = /^(?:sqrt|cbrt)\s*\(([^)]*)/.exec(source.text.slice(first))?.[1];
  if (radicand?.match(/[A-Za-z_]\w*/g)?.every((symbol) => constants.has(symbol))) {
    throw source.refusal(
      'unsupported',
      first,
      'only radicals of rational numbers are read',
      'make this one a generator of the field',
    );
  }
  throw source.refusal('not-a-polynomial', first, `the function ${quote(name)} has no place in a polynomial`);
}

/** Singular writes 3*x^2*y as 3x2y, and others write 3*x2 as 3x2. */
function refuseShortForm(source: Source, name: string, { first, afterNumber }: Uses): void {
  if (!/^[A-Za-z][A-Za-z\d]*$/.test(name) || !/\d/.test(name)) return;
  const offset = /\d[A-Za-z]/.test(name) ? first : afterNumber;
  if (offset === undefined) return;
  throw source.refusal(
    'ambiguous',
    offset,
    `the digits in ${quote(name)} could be exponents, as in Singular's short form, or part of a name`,
    `write out each * and ^, ${DECLARE}`,
  );
}

/** Copying from a PDF can turn x² − 5x into x2 - 5x. */
function refuseLostExponent(source: Source, name: string, names: ReadonlyMap<string, Uses>): void {
  if (
    !/^[A-Za-z]\d+$/.test(name) ||
    names.get(name[0])?.afterNumber === undefined ||
    source.text.includes('^')
  )
    return;
  throw source.refusal(
    'ambiguous',
    names.get(name)?.first ?? 0,
    `${quote(name)} could be a power of ${name[0]}`,
    `write ^ for a power, ${DECLARE}`,
  );
}

const stemOf = (name: string): string => name.split(/[\d_]/, 1)[0];
const isGreek = (name: string): boolean => GREEK_LETTERS.has(name[0].toLowerCase() + name.slice(1));
const isLetterLike = (name: string): boolean => /^[^fg]?$/.test(stemOf(name)) || isGreek(stemOf(name));
const isFewDistinctLetters = (name: string): boolean =>
  /^[A-Za-z]{2,3}$/.test(name) && new Set(name).size === name.length;

/** Refuses a word, read as one name, that may have been meant as a product of symbols or as a command. */
function refuseDoubtfulWord(
  source: Source,
  name: string,
  uses: Uses,
  isSymbol: (name: string) => boolean,
): void {
  if (!/^[A-Za-z]{2,}$/.test(name)) return;
  if ([...name].every(isSymbol)) {
    throw source.refusal(
      'ambiguous',
      uses.first,
      `${quote(name)} could be one name or a product`,
      `write ${quote([...name].join('*'))}, ${DECLARE}`,
    );
  }
  if (uses.beforeName !== undefined) {
    throw source.refusal(
      'ambiguous',
      uses.beforeName,
      `the word ${quote(name)} has no operator after it`,
      `write * for a product, ${DECLARE}`,
    );
  }
}

/**
 * Decides what each run of letters means. Declared names and Greek letters are whole. In a text with no `*`,
 * two or three distinct letters are a product. Any other run is one name, unless all its letters are symbols too.
 */
export function readNames(
  source: Source,
  declared: ReadonlySet<string>,
  constants: ReadonlySet<string>,
): Vocabulary {
  const names = surveyNames(source);
  const { hasStar } = source;
  const open = [...names].filter(([name]) => !declared.has(name) && !isGreek(name));
  for (const [name, uses] of open) {
    refuseFunction(source, name, uses, constants);
    refuseShortForm(source, name, uses);
    refuseLostExponent(source, name, names);
  }
  const products = new Set(hasStar ? [] : open.map(([name]) => name).filter(isFewDistinctLetters));
  const partsOf = (name: string): string[] => (products.has(name) ? [...name] : [name]);

  const symbols = new Map<string, number>();
  const values = new Set(declared);
  for (const [name, { first, bare }] of names) {
    partsOf(name).forEach((part, i) => {
      if (!symbols.has(part)) symbols.set(part, first + i);
      if (bare) values.add(part);
    });
  }
  for (const [name, { beforeBracket }] of names) {
    if (beforeBracket === undefined || partsOf(name).every((part) => values.has(part))) continue;
    throw source.refusal(
      'not-a-polynomial',
      beforeBracket,
      `${quote(name)} reads as a function`,
      'write * before the bracket for a product',
    );
  }
  for (const [name, uses] of open) {
    if (!products.has(name)) refuseDoubtfulWord(source, name, uses, (letter) => values.has(letter));
  }
  return { symbols, products, alone: names };
}
