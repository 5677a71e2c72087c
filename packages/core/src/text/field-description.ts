import { bitLength } from '../algebra/integers/arithmetic.js';
import { isPrime } from '../algebra/integers/primes.js';
import { Z } from '../algebra/rings/integers.js';
import { primeField } from '../algebra/rings/prime-field.js';
import { Q, rational } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { AlgebraicNumbers } from './algebraic-numbers.js';
import { evaluateNumber } from './evaluation.js';
import { Grammar } from './grammar.js';
import type { Limiter } from './limits.js';
import { asPower, type Radical } from './radical-tower.js';
import { checkedRadical, radicalNamed } from './radicals.js';
import { areIndexedZetas, orderOfZeta } from './roots-of-unity.js';
import { namesIn, quote } from './source.js';
import type { Expression } from './syntax-tree.js';
import { Tokenizer } from './tokenizer.js';

/** The name of the generator of GF(p^k) over GF(p). */
const FINITE_GENERATOR = 'a';

/** A field string, taken apart: base(parameters)[generators]/(relations). */
export interface FieldDescription {
  /** Z, Q or GF(p). */
  readonly base: Ring<unknown>;
  /** The k of GF(p^k), and otherwise 1. Above 1 it brings a generator `a`, which the lists below leave out. */
  readonly degree: number;
  readonly parameters: readonly string[];
  /** They include `i` for Q(i), `sqrt2` for Q(sqrt(2)), `sqrtm3` for Q(sqrt(-3)) and `zeta_5` for Q(zeta_5). */
  readonly generators: readonly string[];
  /** Generators of the ideal, as text in plain syntax. Nothing has yet checked that it is maximal. */
  readonly relations: readonly string[];
}

/**
 *     field    = base { "(" adjoined { "," adjoined } ")" } [ "[" names "]" "/" "(" sum { "," sum } ")" ]
 *     base     = "Z" | "ZZ" | "Q" | "QQ" | "GF" "(" sum ")"
 *     adjoined = name | ( "sqrt" | "cbrt" | "root4" | … ) "(" sum ")"
 */
class FieldReader {
  private readonly tokens: Tokenizer;
  private readonly grammar: Grammar;
  private readonly symbols = new Set<string>();
  private readonly parameters: string[] = [];
  private readonly generators: string[] = [];
  private readonly relations: string[] = [];
  private readonly radicals: Radical[] = [];
  private readonly zetas: string[] = [];
  private readonly zetasAreParameters: boolean;

  constructor(private readonly limiter: Limiter) {
    this.tokens = new Tokenizer(limiter.source);
    this.grammar = new Grammar(this.tokens, limiter);
    this.zetasAreParameters = areIndexedZetas(namesIn(limiter.source.text));
  }

  read(): FieldDescription {
    const { tokens, parameters, generators, relations } = this;
    const { base, degree } = this.base();
    if (degree > 1) this.symbols.add(FINITE_GENERATOR);
    while (tokens.take('(')) this.list(')', () => this.adjoined());
    if (this.radicals.length + this.zetas.length > 0) {
      const ideal = AlgebraicNumbers.generatedBy(this.radicals, this.zetas, this.limiter).ideal();
      for (const name of ideal.generators) this.declare(name, 0, generators);
      relations.push(...ideal.relations);
    }
    if (tokens.take('[')) this.quotient();
    tokens.expect('end', 'the end of the field');
    if (base === Z && this.symbols.size > 0) {
      throw tokens.source.refusal('not-a-field', 0, 'Z takes no parameters or generators', 'start from Q');
    }
    return { base, degree, parameters, generators, relations };
  }

  private base(): { base: Ring<unknown>; degree: number } {
    const { tokens } = this;
    const { text } = tokens;
    if (!['Z', 'ZZ', 'Q', 'QQ', 'GF'].includes(text)) throw tokens.unexpected('Z, Q or GF(p)');
    tokens.advance();
    if (text !== 'GF') return { base: text.startsWith('Z') ? Z : Q, degree: 1 };
    const { value: order, offset } = this.bracketedInteger();
    this.limiter.check('fieldBits', bitLength(order), offset);
    const { root, degree } = order < 2n ? { root: order, degree: 1 } : asPower(order);
    if (isPrime(root)) return { base: primeField(root), degree };
    throw tokens.source.refusal(
      'not-a-field',
      offset,
      `no field has ${quote(`${order}`).slice(1, -1)} elements`,
      'the order must be a prime or a power of one',
    );
  }

  private bracketedInteger(): { value: bigint; offset: number } {
    const { tokens } = this;
    tokens.expect('(');
    const offset = tokens.start;
    const { numerator, denominator } = evaluateNumber(this.expression(new Set(), 'a number'), this.limiter);
    if (denominator !== 1n) throw tokens.source.refusal('not-a-field', offset, 'expected a whole number');
    tokens.expect(')');
    return { value: numerator, offset };
  }

  /** An expression in which only these names occur. */
  private expression(known: ReadonlySet<string>, wanted: string): Expression {
    const { source, start } = this.tokens;
    const expression = this.grammar.sum();
    for (const { 0: name, index } of source.text.slice(start, this.tokens.start).matchAll(/[A-Za-z_]\w*/g)) {
      if (!known.has(name))
        throw source.refusal('syntax', start + index, `expected ${wanted}, but found ${quote(name)}`);
    }
    return expression;
  }

  private list(close: ')' | ']', readItem: () => void): void {
    do readItem();
    while (this.tokens.take(','));
    this.tokens.expect(close, `"," or "${close}"`);
  }

  private declare(name: string, offset: number, kind: string[]): void {
    if (this.symbols.has(name))
      throw this.tokens.source.refusal('syntax', offset, `the name ${quote(name)} is taken`);
    this.symbols.add(name);
    kind.push(name);
  }

  private adjoined(): void {
    const { text, start } = this.tokens;
    this.tokens.expect('name', 'a name or sqrt(n)');
    if (orderOfZeta(text) !== undefined && !this.zetasAreParameters) return void this.zetas.push(text);
    const named = radicalNamed(text);
    if (named) return void this.radicals.push(checkedRadical(named, this.limiter, start));
    const index = /^[sS]qrt$/.test(text)
      ? 2n
      : text === 'cbrt'
        ? 3n
        : /^root[1-9]\d*$/.test(text)
          ? BigInt(text.slice('root'.length))
          : 0n;
    if (index === 0n) return this.declare(text, start, this.parameters);
    const radicand = rational(this.bracketedInteger().value);
    this.radicals.push(checkedRadical({ radicand, exponent: rational(1n, index) }, this.limiter, start));
  }

  private quotient(): void {
    const { tokens } = this;
    this.list(']', () => {
      const { text, start } = tokens;
      tokens.expect('name', 'a name');
      this.declare(text, start, this.generators);
    });
    if (tokens.at('end')) {
      throw tokens.source.refusal(
        'not-a-field',
        tokens.previousEnd,
        'generators with no ideal make a polynomial ring',
        'add one, as in Q[a]/(a^2 - 2), or leave the variables out of the field',
      );
    }
    tokens.expect('/');
    tokens.expect('(');
    this.list(')', () => {
      const { start } = tokens;
      this.expression(this.symbols, 'a parameter or a generator');
      this.relations.push(tokens.source.text.slice(start, tokens.previousEnd));
    });
  }
}

export function describeField(limiter: Limiter): FieldDescription {
  return new FieldReader(limiter).read();
}
