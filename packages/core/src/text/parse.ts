import { PolyfactorError } from '../errors.js';
import { Z } from '../algebra/rings/integers.js';
import { Q } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import type { Product } from '../algebra/sparse/factored.js';
import { Polynomial } from '../algebra/sparse/polynomial.js';
import { checkedVariables, naturalOrder } from '../algebra/sparse/variables.js';
import { type Pasted, plainPolynomial } from './dialects/index.js';
import { Evaluator } from './evaluation.js';
import { type FieldOptions, parseField, symbolsOf } from './field.js';
import { Grammar } from './grammar.js';
import { withoutIrrationals } from './irrationals.js';
import { Limiter, withinEngineLimits } from './limits.js';
import { readNames, type Vocabulary } from './names.js';
import { noteGuesses, shortName } from './notices.js';
import { pastedField } from './pasted-field.js';
import { expandPieces, overIntegers, type Pieces } from './pieces.js';
import { quote, Source } from './source.js';
import type { Expression } from './syntax-tree.js';
import { Tokenizer } from './tokenizer.js';

/**
 * A text with none of these skips the dialects: another character or line, a word, a call, a numeral with a letter or
 * underscore in it, a letter after a subscript, a comment, or a bracket in an exponent.
 */
const NEEDS_TRANSLATION =
  /[^\w +\-*/^()\n]|\n(?!$)|[A-Za-z]{3}|in|I|[A-Za-z] ?\(|\d[_eEjJ]|\b0[xXbBoO]|_\d+[A-Za-z]|\(\*|\/[*/]|\*\^|(?:\^|\*\*) *\(/;

/** How to read a polynomial. */
export interface ParseOptions extends FieldOptions {
  /** A field string or a ring. The default is Z, or Q when a coefficient is not an integer, extended by any radicals, unless the text names a field. */
  readonly over?: string | Ring<unknown>;
  /** The variables, in order; any other name is then refused. The default is those of the text, in natural order. */
  readonly variables?: readonly string[];
}

function chooseVariables(
  source: Source,
  { symbols }: Vocabulary,
  constants: ReadonlyMap<string, unknown>,
  declared?: readonly string[],
): readonly string[] {
  const found = [...symbols].filter(([name]) => !constants.has(name));
  if (declared === undefined) return Object.freeze(naturalOrder(found.map(([name]) => name)));
  const taken = declared.find((name) => constants.has(name));
  if (taken !== undefined)
    throw new PolyfactorError(
      'ambiguous',
      `${quote(taken)} names both a variable and an element of the field`,
    );
  const known = new Set(declared);
  for (const [name, offset] of found) {
    if (!known.has(name))
      throw source.refusal('syntax', offset, `${quote(name)} is not among the declared variables`);
  }
  return declared;
}

/** What a text comes to, before its names are read. */
interface Translation {
  /** It holds the text in plain syntax. */
  readonly limiter: Limiter;
  /** The given ring, or the one that the text names or its coefficients call for. */
  readonly ring?: Ring<unknown>;
  readonly variables?: readonly string[];
  readonly pasted?: Pasted;
}

function translate(given: Translation, options: ParseOptions): Translation {
  const { limiter } = given;
  const known = [...symbolsOf(given.ring ?? Q).keys(), ...(given.variables ?? [])];
  const pasted = plainPolynomial(limiter, new Set(known), options.deadline);
  const { domain, symbols = known } = pasted;
  const plain = limiter.on(pasted.source);
  const ring = domain ? pastedField(domain, given.ring, plain, new Set(symbols), options) : given.ring;
  const constants = symbolsOf(ring ?? Q);
  const variables =
    given.variables ?? (domain?.variables.length ? checkedVariables(domain.variables) : undefined);
  const declared = new Set([...constants.keys(), ...symbols, ...(variables ?? [])]);
  const { source, field } = withoutIrrationals(plain, { ring, constants, declared });
  const generated = field === undefined ? undefined : parseField(field, options);
  if (generated) source.note(`the coefficients call for the field ${shortName(generated)}`);
  return { limiter: limiter.on(source), ring: generated ?? ring, variables, pasted };
}

/** In `a = 2; ax + 1`, or where a is defined only after its use, a could be either. */
function refuseDefined(source: Source, { symbols }: Vocabulary, defined?: ReadonlySet<string>): void {
  const clash = defined && [...symbols].find(([name]) => defined.has(name));
  if (!clash) return;
  throw source.refusal(
    'ambiguous',
    clash[1],
    `${quote(clash[0])} could be a symbol here, or the value that the text gives it`,
    'define it before it is used, and write * beside it',
  );
}

/** A product as it was typed. Its factors may be reducible or equal. */
export interface TypedProduct extends Product<unknown>, Pick<Polynomial, 'ring' | 'variables'> {}

function named<E>({ unit, factors }: Pieces<E>, ring: Ring<E>, variables: readonly string[]): TypedProduct {
  const powers = factors.map(({ factor, multiplicity }) => ({
    factor: new Polynomial(factor, variables),
    multiplicity,
  }));
  return { ring, variables, unit, factors: powers };
}

/** A text whose field and names are settled. */
export interface Parsed {
  readonly tree: Expression;
  readonly limiter: Limiter;
  /** Absent if neither the caller nor the text has one. */
  readonly ring?: Ring<unknown>;
  readonly variables: readonly string[];
  readonly constants: ReadonlyMap<string, unknown>;
}

function parsed(typed: Source, over: Ring<unknown> | undefined, options: ParseOptions): Parsed {
  const given = {
    limiter: new Limiter(typed, options.limits),
    ring: over,
    variables: options.variables === undefined ? undefined : checkedVariables(options.variables),
  };
  const translation: Translation = NEEDS_TRANSLATION.test(typed.text) ? translate(given, options) : given;
  const { limiter, ring, pasted, variables: listed } = translation;
  const { source } = limiter;
  const constants = symbolsOf(ring ?? Q);
  const declared = new Set([...constants.keys(), ...(listed ?? []), ...(pasted?.symbols ?? [])]);
  const vocabulary = readNames(source, declared, new Set(constants.keys()));
  refuseDefined(source, vocabulary, pasted?.defined);
  const variables = chooseVariables(source, vocabulary, constants, listed);
  if (options.onNotice)
    noteGuesses({ source, plain: pasted?.source ?? source, vocabulary, declared, constants, ring });
  const tree = new Grammar(new Tokenizer(source, vocabulary.products), limiter).wholeText();
  return { tree, limiter, ring, variables, constants };
}

function expanded(
  { tree, limiter, ring, variables, constants }: Parsed,
  options: ParseOptions,
  inPieces: boolean,
): TypedProduct {
  const piecesBy = <E>(evaluator: Evaluator<E>): Pieces<E> =>
    inPieces
      ? expandPieces(tree, evaluator, limiter)
      : { unit: evaluator.ring.one, factors: [{ factor: evaluator.expand(tree), multiplicity: 1 }] };
  if (ring !== undefined && ring.name !== Z.name)
    return named(
      piecesBy(new Evaluator({ ring, variables, constants }, limiter, options.deadline)),
      ring,
      variables,
    );

  // Fractions may cancel, as in x/2 + x/2, so only the expansion decides between Z and Q.
  const evaluator = new Evaluator({ ring: Q, variables }, limiter, options.deadline);
  const pieces = piecesBy(evaluator);
  const integral = overIntegers(pieces);
  if (integral) return named(integral, Z, variables);
  if (ring === undefined) return named(pieces, Q, variables);
  throw limiter.source.refusal(
    'not-a-polynomial',
    evaluator.firstFraction ?? 0,
    'a coefficient is not an integer, so this is no polynomial over Z',
    'work over Q',
  );
}

/**
 * Reads plain syntax and returns the expanded polynomial. A refusal is a {@link PolyfactorError} with a position.
 *
 * @example
 * parse('(x + 1)(x - 1/2)').toString(); // x^2 + 1/2*x - 1/2
 * parse('(x + y)^7', { over: 'GF(7)' }).toString(); // x^7 + y^7
 */
export function parse<E>(text: string, options: ParseOptions & { readonly over: Ring<E> }): Polynomial<E>;
/** Reads plain syntax over the field that a string names, or over Z or Q. */
export function parse(text: string, options?: ParseOptions): Polynomial;
export function parse(text: string, options: ParseOptions = {}): Polynomial {
  return readTree(text, options, (tree) => expanded(tree, options, false)).factors[0].factor;
}

/** As {@link parse}, except that a product or a power is not multiplied out. */
export function parseProduct(text: string, options: ParseOptions): TypedProduct {
  return readTree(text, options, (tree) => expanded(tree, options, true));
}

/** Reads a text and evaluates its tree. Notices are told only if that succeeds. */
export function readTree<T>(text: string, options: ParseOptions, evaluate: (text: Parsed) => T): T {
  const source = new Source(text, 'polynomial');
  const ring = typeof options.over === 'string' ? parseField(options.over, options) : options.over;
  if (ring !== undefined && typeof ring?.fromInteger !== 'function')
    throw new TypeError("over must be a ring or a field string such as 'GF(7)'");
  const value = withinEngineLimits(source, () => evaluate(parsed(source, ring, options)));
  source.tell(options.onNotice);
  return value;
}
