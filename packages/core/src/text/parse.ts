import type { Deadline } from '../deadline.js';
import { PolyfactorError } from '../errors.js';
import { Z } from '../algebra/rings/integers.js';
import { Q } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { Polynomial } from '../algebra/sparse/polynomial.js';
import { mapTerms } from '../algebra/sparse/term-list.js';
import { checkedVariables, naturalOrder } from '../algebra/sparse/variables.js';
import { plainPolynomial, withoutResidues } from './dialects/index.js';
import { Evaluator } from './evaluation.js';
import { type FieldOptions, parseField, symbolsOf } from './field.js';
import { Grammar } from './grammar.js';
import { Limiter, withinEngineLimits } from './limits.js';
import { readNames, type Vocabulary } from './names.js';
import { withoutRadicals } from './radicals.js';
import { quote, Source } from './source.js';
import { Tokenizer } from './tokenizer.js';

/** How to read a polynomial. */
export interface ParseOptions extends FieldOptions {
  /** A field string or a ring. The default is Z, or Q when a coefficient is not an integer, extended by any radicals. */
  readonly over?: string | Ring<unknown>;
  /** The variables, in order; any other name is then refused. The default is those of the text, in natural order. */
  readonly variables?: readonly string[];
  /** Cuts a long expansion short. */
  readonly deadline?: Deadline;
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

/** The text in plain syntax, and the ring: the given one, or the one that the coefficients call for. */
function translate(
  typed: Source,
  given: Ring<unknown> | undefined,
  variables: readonly string[],
  options: ParseOptions,
): { limiter: Limiter; ring?: Ring<unknown> } {
  const limiter = new Limiter(typed, options.limits);
  const constants = symbolsOf(given ?? Q);
  const declared = new Set([...constants.keys(), ...variables]);
  const { source: plain, modulus } = withoutResidues(plainPolynomial(typed, declared));
  const ring = given ?? (modulus && parseField(`Z/${modulus.value}`, options));
  if (modulus && ring?.characteristic !== modulus.value) {
    throw modulus.source.refusal(
      'ambiguous',
      modulus.offset,
      `this coefficient is modulo ${modulus.value}, but the field is ${ring?.name}`,
    );
  }
  const { source, field } = withoutRadicals(limiter.on(plain), { ring, constants, declared });
  return { limiter: limiter.on(source), ring: field ? parseField(field, options) : ring };
}

function expandText(typed: Source, given: Ring<unknown> | undefined, options: ParseOptions): Polynomial {
  const declared = options.variables === undefined ? undefined : checkedVariables(options.variables);
  const { limiter, ring } = translate(typed, given, declared ?? [], options);
  const { source } = limiter;
  const constants = symbolsOf(ring ?? Q);
  const vocabulary = readNames(
    source,
    new Set([...constants.keys(), ...(declared ?? [])]),
    new Set(constants.keys()),
  );
  const variables = chooseVariables(source, vocabulary, constants, declared);
  const tree = new Grammar(new Tokenizer(source, vocabulary.products), limiter).wholeText();
  if (ring !== undefined && ring.name !== Z.name) {
    return new Polynomial(
      new Evaluator({ ring, variables, constants }, limiter, options.deadline).expand(tree),
      variables,
    );
  }

  // Fractions may cancel, as in x/2 + x/2, so only the expansion decides between Z and Q.
  const evaluator = new Evaluator({ ring: Q, variables }, limiter, options.deadline);
  const terms = evaluator.expand(tree);
  if (terms.coefficients.every((c) => c.denominator === 1n))
    return new Polynomial(
      mapTerms(terms, Z, (c) => c.numerator),
      variables,
    );
  if (ring === undefined) return new Polynomial(terms, variables);
  throw source.refusal(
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
  const source = new Source(text, 'polynomial');
  const ring = typeof options.over === 'string' ? parseField(options.over, options) : options.over;
  if (ring !== undefined && typeof ring?.fromInteger !== 'function')
    throw new TypeError("over must be a ring or a field string such as 'GF(7)'");
  return withinEngineLimits(source, () => expandText(source, ring, options));
}
