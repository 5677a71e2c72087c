// Expressions for rings, as systems and books write them.
import { isName } from '../../algebra/sparse/variables.js';
import { namesIn, quote, type Source } from '../source.js';
import {
  argumentsOf,
  type Bracketed,
  callOf,
  canonical,
  checkDepth,
  itemsOf,
  lastBracket,
  listed,
} from './brackets.js';
import { CONSTRUCTORS } from './constructors.js';
import {
  constantsOf,
  type Domain,
  fieldOf,
  INTEGERS,
  RATIONALS,
  withNames,
  withRelations,
} from './domain.js';
import { extension, irrationalsFor, residues } from './field-makers.js';
import { namesFrom } from './name-lists.js';
import { closedFieldRefusal } from './other-questions.js';
import { Request } from './request.js';
import type { Scope } from './scope.js';
import { fromSystems } from './systems.js';

const GAUSSIAN: Domain = { ...RATIONALS, irrationals: ['sqrt(-1)'] };

/** By canonical name. SymPy's EX holds whatever the coefficients are. */
const RINGS: ReadonlyMap<string, Domain> = new Map([
  ...['z', 'zz', 'integers', 'integerring'].map((name) => [name, INTEGERS] as const),
  ...['q', 'qq', 'rationals', 'rationalfield'].map((name) => [name, RATIONALS] as const),
  ...['qqi', 'zzi', 'gaussianrationals'].map((name) => [name, GAUSSIAN] as const),
  ['ex', { ...RATIONALS, isOpen: true }],
]);

const INEXACT = /^(?:rr?|rdf|aa|reals?|(?:real|padic|algebraicreal)field|[qz]p|qq?\d+)$/;
/** The complex and the algebraic numbers, by canonical name. */
const CLOSED =
  /^(?:cc?\d*|c[bdi]f|qq?bar(?:field)?|algebraics|complex(?:es|numbers)?|(?:complex(?:ball|double|interval)?|algebraic|acb|calcium)field)$/;
/** The closure of any field, as a function, a method or in words. */
const CLOSURE =
  /^(?:the )?(?:algebraic[_ ]?closure|(?:complex|algebraic) (?:field|numbers))\b|\.algebraic_closure\(\)$/i;

/** Spellings that are calls in all but form. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/^(?:g?f|ff)(?:_?(\d+)|_[({]([\d^(){} ]+)[)}]| +(\d+))(?![\w^])/i, 'GF($1$2$3)'],
  [/^zz?\s*\/\s*(\w+?)\s*\*?\s*zz?$/i, 'Zmod($1)'],
  [/^zz?_(\d+)$/i, 'Zmod($1)'],
  [/^(frac|toField) +(\w[^]*)$/, '$1($2)'],
  [/^(ext|quo)\s*\(([^|]*)\|/, '$1($2,'],
  [/^(ring|field)\((["'][^"']*["'])\s*,([^]*?)(?:, ?(?:gr(?:ev)?)?lex)?\)$/, '$1($3, $2)'],
  // As Sage prints them.
  [/^(rational) (field)$|^(integer) (ring)$/i, '$1$2$3$4'],
  [/^finite field of size (\S+)$/i, 'GF($1)'],
  [/^finite field in (\w+) of size (\S+)$/i, "GF($2, '$1')"],
  [/^number field in (\w+) with defining polynomial ([^]+)$/i, "NumberField($2, '$1')"],
  [/^cyclotomic field of order (\d+)(?: and degree \d+)?$/i, 'CyclotomicField($1)'],
];

/** `<…>` as `(…)`, but not the arrows of keywords. */
export function withRoundBrackets(source: Source): Source {
  return source.rewrite(/<|(?<![-=])>/g, ([sign]) => (sign === '<' ? '(' : ')'));
}

/** Reads a ring from its right end: `GF(2)[t].fraction_field()[x]` is a polynomial ring over what stands before. */
export class RingReader {
  private depth = 0;
  /** Some constructors ask twice about one argument. */
  private readonly known = new WeakMap<Source, Domain | undefined>();

  constructor(readonly scope: Scope) {}

  /**
   * The ring, if the text names one.
   * @param names for the generators of the outermost step, as in `K.<a> =`
   */
  read(typed: Source, names: readonly string[] = []): Domain | undefined {
    if (names.length === 0 && this.known.has(typed)) return this.known.get(typed);
    checkDepth(typed, ++this.depth);
    let source = withRoundBrackets(typed.trim());
    const spelling = this.scope.bindings.has(source.text)
      ? undefined
      : SPELLINGS.find(([pattern]) => pattern.test(source.text));
    if (spelling) source = source.assemble([source.text.replace(...spelling)]);
    if (/^zz?_\d+$/i.test(typed.text.trim()) && spelling)
      source.note(`${quote(typed.text.trim())} is read as residues, not as p-adic integers`);
    const domain = this.step(source, names);
    this.depth--;
    this.known.set(typed, domain);
    return domain;
  }

  expect(source: Source, names: readonly string[] = []): Domain {
    const domain = this.read(source, names);
    if (domain) return domain;
    throw source.refusal('syntax', 0, `expected a ring or a field, but found ${quote(source.text)}`);
  }

  /** A polynomial, or Sage's list of its coefficients from the lowest. */
  modulus(source: Source): Source {
    const items = listed(source);
    const terms = items.flatMap((item, k) => [k > 0 ? ' + (' : '(', item, `)*x^${k}`]);
    return this.scope.formula(items.length > 1 ? source.assemble(terms) : source).source;
  }

  /** Adjoins radicals and roots of unity. */
  adjoin(ground: Domain, numbers: readonly Source[], names: readonly string[] = []): Domain {
    const irrationals = numbers.flatMap((number) => {
      const found = this.irrationals(number);
      if (found) return found;
      throw number.refusal(
        'unsupported',
        0,
        `${quote(number.text)} is not read as a generator`,
        'give radicals of integers, or the minimal polynomial, as in Q[a]/(a^2 - 2)',
      );
    });
    if (names.length === 0) return { ...ground, irrationals: [...ground.irrationals, ...irrationals] };
    return numbers.reduce((field, number, i) => {
      const radicand = /^sqrt\((-?\d+)\)$/.exec(number.text.replace(/^I$/, 'sqrt(-1)'))?.[1];
      if (!radicand || names.length !== numbers.length)
        throw number.refusal('unsupported', 0, 'only square roots can be named so', 'use NumberField');
      return extension(field, number.assemble([`x^2 - (${radicand})`]), names[i]);
    }, ground);
  }

  /** The variables that occur in the relations become generators. */
  quotient(ring: Domain, ideal: readonly Source[], names: readonly string[] = []): Domain {
    const relations = ideal
      .flatMap((item) => callOf(item, (name) => name === 'ideal')?.positional ?? [item])
      .filter(({ text }) => !this.scope.ring(text))
      .flatMap(listed)
      .map((item) => this.scope.formula(item).source);
    const [first = ideal[0]] = relations;
    if (ring.base === 'Z' && ring.variables.length === 0 && relations.length === 1)
      return residues(this.scope.integer(first), first);
    if (ring.variables.length === 1 && names.length === 1 && relations.length === 1 && ring.base !== 'Z')
      return extension(ring, first, names[0]);
    const used = new Set(relations.flatMap(({ text }) => namesIn(text)));
    const generators = ring.variables.filter((name) => used.has(name));
    if (generators.length === 0 || (names.length > 0 && names.join() !== ring.variables.join()))
      throw first.refusal(
        'unsupported',
        0,
        'this quotient is not read',
        'write it as Q[a,b]/(a^2 - 2, b^2 - a)',
      );
    const variables = ring.variables.filter((name) => !used.has(name));
    return withRelations(
      withNames({ ...ring, variables }, 'generators', generators, first),
      relations.map(({ text }) => text),
    );
  }

  irrationals(number: Source): string[] | undefined {
    const isSymbol = this.scope.bindings.get(number.text)?.kind === 'symbol';
    return isSymbol ? undefined : irrationalsFor(this.scope.formula(number).source.text);
  }

  private step(source: Source, names: readonly string[]): Domain | undefined {
    const { bindings } = this.scope;
    const { text } = source;
    if (isName(text) && bindings.has(text)) return this.scope.ring(text);
    const last = lastBracket(source);
    const head = last?.before.text ?? text;
    const builtIn = isName(head) && !bindings.has(head) ? canonical(head) : '';
    if (CLOSED.test(builtIn) || CLOSURE.test(text)) throw closedFieldRefusal(source, 0);
    if (INEXACT.test(builtIn)) {
      throw source.refusal(
        'unsupported',
        0,
        'polyfactor does not factor over the real or p-adic numbers',
        'name a number field, such as Q(i)',
      );
    }
    if (canonical(text) === 'zzi') source.note('the Gaussian integers are replaced by their field Q(i)');
    if (isName(text)) return RINGS.get(canonical(text));
    const call = bindings.has(head) ? undefined : callOf(source, (name) => CONSTRUCTORS.has(name));
    if (call) return CONSTRUCTORS.get(call.name)?.(new Request(call, this, names));
    if (last?.before.text === '') return last.bracket === '(' ? this.read(last.inside, names) : undefined;
    // The ideal is a bracket, a call of `ideal`, a number or a name.
    const slash = head.lastIndexOf('/');
    const isIdeal = slash > 0 && (last?.bracket === '[' ? false : last ? /^\s*(?:ideal)?$/ : /^\s*\w+$/);
    if (isIdeal && isIdeal.test(head.slice(slash + 1))) {
      const ring = this.polynomialRing(source.slice(0, slash).trim());
      return ring && this.quotient(ring, [source.slice(slash + 1).trim()], names);
    }
    return last && this.bracketed(last, names);
  }

  /** What stands before an ideal. There `Q[i]` has a variable i. */
  private polynomialRing(source: Source): Domain | undefined {
    const last = lastBracket(source);
    const ground = last?.bracket === '[' ? this.read(last.before) : undefined;
    return last && ground ? this.withVariables(ground, last.inside, []) : this.read(source);
  }

  private withVariables(ground: Domain, list: Source, names: readonly string[]): Domain {
    const written = argumentsOf(list).positional.flatMap((item) => namesFrom(item, this.scope));
    const variables = names.length >= written.length ? names : written;
    if (variables.length === 0)
      throw list.refusal('syntax', 0, 'this ring has no variables', 'write R.<x> = QQ[]');
    return withNames(ground, 'variables', variables, list);
  }

  /** `K[x, y]`, `K[sqrt(2)]` and `K(t, sqrt(2))`, but not `K(3)` or `R(f)`, which are elements. */
  private bracketed({ before, bracket, inside }: Bracketed, names: readonly string[]): Domain | undefined {
    const ground = bracket === '{' ? undefined : this.read(before);
    if (!ground) return undefined;
    const items = itemsOf(inside);
    const isNumber = (item: Source): boolean =>
      !/^['":]|=>|\.\./.test(item.text) && this.irrationals(item) !== undefined;
    if (bracket === '[') {
      const areNumbers = items.length > 0 && items.every(isNumber);
      return areNumbers ? this.adjoin(ground, items, names) : this.withVariables(ground, inside, names);
    }
    if (ground.variables.length > 0 || items.length === 0) return undefined;
    const [numbers, others] = [items.filter(isNumber), items.filter((item) => !isNumber(item))];
    const parameters = others.map((item) => fromSystems(item).text.trim());
    const constants = new Set(constantsOf(ground));
    const isFree = (name: string): boolean =>
      isName(name) && !constants.has(name) && (this.scope.bindings.get(name)?.kind ?? 'symbol') === 'symbol';
    if (!parameters.every(isFree)) return undefined;
    return this.adjoin(withNames(fieldOf(ground), 'parameters', parameters, inside), numbers, names);
  }
}
