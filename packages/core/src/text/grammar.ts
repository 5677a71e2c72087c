import type { Limiter } from './limits.js';
import type { Expression } from './syntax-tree.js';
import type { Tokenizer } from './tokenizer.js';

/** A bracket with more characters than this is read only as it is evaluated: a tree takes some 40 bytes for each. */
const LONG_BRACKET = 10_000;

/** Where each long bracket closes, by where it opens. */
function findLongBrackets(limiter: Limiter): Map<number, number> {
  const closings = new Map<number, number>();
  const open: number[] = [];
  for (const { 0: bracket, index } of limiter.source.text.matchAll(/[()]/g)) {
    if (bracket === '(') limiter.check('nesting', open.push(index), index);
    else {
      const start = open.pop() ?? index;
      if (index - start > LONG_BRACKET) closings.set(start, index);
    }
  }
  return closings;
}

/**
 * Plain syntax, by recursive descent. Only brackets and exponents recurse.
 *
 *     sum     = product { product, starting with a sign }
 *     product = signed { "*" signed | "/" signed | power, starting with a name or "(" }
 *     signed  = { "+" | "-" } power
 *     power   = ( number | name | "(" sum ")" ) [ "^" signed ]
 */
export class Grammar {
  private namesRead = 0;

  constructor(
    private readonly tokens: Tokenizer,
    private readonly limiter: Limiter,
    private longBrackets: ReadonlyMap<number, number> = new Map(),
    private depth: number = 0,
  ) {}

  /** The whole text, read as its terms are asked for. */
  wholeText(): Expression {
    const { tokens } = this;
    if (tokens.at('end'))
      throw tokens.source.refusal('syntax', 0, 'the text is empty', 'give a polynomial such as x^2 - 1');
    this.longBrackets = findLongBrackets(this.limiter);
    return { kind: 'sum', offset: tokens.start, terms: this.termsUpTo('end') };
  }

  sum(): Expression {
    const offset = this.tokens.start;
    const terms = [this.product()];
    while (this.atSign()) terms.push(this.product());
    return terms.length === 1 ? terms[0] : { kind: 'sum', offset, terms };
  }

  /** A number, a name or a bracket. */
  atom(): Expression {
    return this.tokens.at('(') ? this.bracket() : this.leaf();
  }

  private *termsUpTo(closer: 'end' | ')'): Generator<Expression> {
    const { tokens } = this;
    do yield this.product();
    while (this.atSign());
    if (tokens.at(closer)) return;
    if (tokens.at(')')) throw tokens.source.refusal('syntax', tokens.start, 'this ")" closes no bracket');
    throw tokens.unexpected('an operator');
  }

  private atSign(): boolean {
    return this.tokens.at('+') || this.tokens.at('-');
  }

  private product(): Expression {
    const { tokens } = this;
    const negative = this.signs();
    const offset = tokens.start;
    const factors = [this.power()];
    for (;;) {
      const { start } = tokens;
      if (tokens.take('*')) factors.push(this.signed());
      else if (tokens.take('/')) factors.push({ kind: 'divisor', offset: start, operand: this.signed() });
      else if (tokens.at('name') || tokens.at('(')) factors.push(this.implicitFactor(factors));
      else if (tokens.at('number')) throw tokens.unexpected('an operator');
      else
        return negative || factors.length > 1 ? { kind: 'product', offset, negative, factors } : factors[0];
    }
  }

  /** A factor with no `*` before it. After a divisor it is clear only in 1/2x, since 1/(2x) is no polynomial. */
  private implicitFactor(earlier: readonly Expression[]): Expression {
    const { source, start, gap } = this.tokens;
    if (/[\r\n]/.test(gap)) {
      throw source.refusal(
        'ambiguous',
        start,
        'a line starts with no operator',
        'write * for a product, or give one polynomial at a time',
      );
    }
    const namesBefore = this.namesRead;
    const factor = this.power();
    const last = earlier[earlier.length - 1];
    if (last.kind !== 'divisor') return factor;
    const afterFraction =
      earlier.length === 2 && earlier[0].kind === 'number' && last.operand.kind === 'number';
    if (afterFraction && this.namesRead > namesBefore) return factor;
    throw source.refusal(
      'ambiguous',
      start,
      'this factor could multiply or divide',
      'write a/b*c or a/(b*c)',
    );
  }

  /** Reads any signs, and says whether they negate. */
  private signs(): boolean {
    let negative = false;
    for (; this.atSign(); this.tokens.advance()) negative = negative !== this.tokens.at('-');
    return negative;
  }

  private signed(): Expression {
    const offset = this.tokens.start;
    return this.signs() ? { kind: 'product', offset, negative: true, factors: [this.power()] } : this.power();
  }

  private power(): Expression {
    const base = this.atom();
    const offset = this.tokens.start;
    if (!this.tokens.take('^')) return base;
    this.limiter.check('nesting', ++this.depth, offset);
    const exponent = this.signed();
    this.depth--;
    return { kind: 'power', offset, base, exponent };
  }

  private leaf(): Expression {
    const { kind, start, text } = this.tokens;
    if (kind !== 'number' && kind !== 'name') throw this.tokens.unexpected('a number, a name or "("');
    if (kind === 'name') this.namesRead++;
    this.tokens.advance();
    return { kind, offset: start, text };
  }

  private bracket(): Expression {
    const { tokens } = this;
    const { source, start } = tokens;
    this.limiter.check('nesting', this.depth + 1, start);
    const close = this.longBrackets.get(start);
    if (close !== undefined) {
      tokens.seek(close + 1);
      const { limiter, longBrackets, depth } = this;
      const read = (): Generator<Expression> =>
        new Grammar(tokens.fork(start + 1), limiter, longBrackets, depth + 1).termsUpTo(')');
      return { kind: 'sum', offset: tokens.fork(start + 1).start, terms: { [Symbol.iterator]: read } };
    }
    this.depth++;
    tokens.advance();
    const inner = this.sum();
    if (tokens.at('end')) throw source.refusal('syntax', start, 'this "(" is never closed');
    tokens.expect(')', 'an operator or ")"');
    this.depth--;
    return inner;
  }
}
