import type { Deadline } from '../deadline.js';
import type { PolyfactorError } from '../errors.js';
import { Q, rational, type Rational } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { constantList, constantValue, type TermList } from '../algebra/sparse/term-list.js';
import { TermSum } from '../algebra/sparse/term-sum.js';
import { GuardedArithmetic } from './guarded-arithmetic.js';
import type { Limiter } from './limits.js';
import { quote } from './source.js';
import type { Divisor, Exponentiation, Expression, Name, Numeral } from './syntax-tree.js';

/** Numerals this short are exact as doubles. */
const EXACT_DIGITS = 15;
const QUOTIENTS = 'to factor a quotient, use "factor --rational" or factorRational';

/** What the names of a text stand for. */
export interface Scope<E> {
  readonly ring: Ring<E>;
  readonly variables: readonly string[];
  /** The elements of the ring that have names. */
  readonly constants?: ReadonlyMap<string, E>;
}

/** One term as it is read: coefficient·monomial·∏ factors / ∏ divisors. Most terms are a monomial and no more. */
interface Gathered<E> {
  coefficient: E;
  readonly monomial: number[];
  readonly factors: TermList<E>[];
  readonly divisors: { value: TermList<E>; offset: number }[];
}

/** The value of an expression with no names in it, such as an exponent or the order of a field. */
export function evaluateNumber(node: Expression, limiter: Limiter): Rational {
  return new Evaluator({ ring: Q, variables: [] }, limiter).expand(node).coefficients.at(0) ?? Q.zero;
}

/** Expands a syntax tree, within the limits. */
export class Evaluator<E> {
  /** Where the first denominator was met. */
  firstFraction?: number;
  readonly ring: Ring<E>;
  readonly arithmetic: GuardedArithmetic<E>;
  private readonly width: number;
  private readonly columns: ReadonlyMap<string, number>;
  private readonly powers = new Map<string, E>();

  constructor(
    private readonly scope: Scope<E>,
    private readonly limiter: Limiter,
    private readonly deadline?: Deadline,
  ) {
    this.ring = scope.ring;
    this.width = scope.variables.length;
    this.columns = new Map(scope.variables.map((name, column) => [name, column]));
    this.arithmetic = new GuardedArithmetic(this.ring, this.width, limiter, deadline);
  }

  expand(node: Expression): TermList<E> {
    const { arithmetic } = this;
    const heldOutside = arithmetic.heldBytes;
    const sum = new TermSum(this.ring, this.width);
    let count = 0;
    for (const summand of node.kind === 'sum' ? node.terms : [node]) {
      const heldBefore = arithmetic.heldBytes;
      const term: Gathered<E> = {
        coefficient: this.ring.one,
        monomial: new Array<number>(this.width).fill(0),
        factors: [],
        divisors: [],
      };
      this.gather(summand, term);
      const product =
        term.factors.length + term.divisors.length > 0 ? this.multiplyOut(term, summand.offset) : undefined;
      arithmetic.heldBytes = heldBefore;
      this.limiter.check('terms', (count += product?.coefficients.length ?? 1), summand.offset);
      if (product === undefined) {
        arithmetic.holdTerm(term.coefficient, summand.offset);
        sum.addTerm(term.coefficient, term.monomial);
      } else sum.add(arithmetic.hold(product, summand.offset));
      this.deadline?.check();
    }
    arithmetic.heldBytes = heldOutside;
    return sum.finish();
  }

  exponentOf({ exponent }: Exponentiation): bigint {
    const { numerator, denominator } = evaluateNumber(exponent, this.limiter);
    if (denominator !== 1n) throw this.refusal(exponent.offset, 'an exponent must be a whole number');
    return numerator;
  }

  divisionByZero(offset: number): PolyfactorError {
    const { characteristic, name } = this.ring;
    return this.refusal(
      offset,
      characteristic === 0n ? 'division by zero' : `the denominator is zero in ${name}`,
    );
  }

  /** Multiplies the term by the node. */
  private gather(node: Expression, term: Gathered<E>): void {
    switch (node.kind) {
      case 'number':
        return this.gatherElement(this.numeral(node), node.offset, term);
      case 'name':
        return this.gatherName(node, term);
      case 'sum':
        return this.gatherFactor(this.expand(node), node.offset, term);
      case 'divisor':
        return this.gatherDivisor(node, term);
      case 'power':
        return this.gatherPower(node, term);
      case 'product':
        for (const factor of node.factors) this.gather(factor, term);
        if (node.negative) term.coefficient = this.ring.negate(term.coefficient);
    }
  }

  private gatherElement(element: E, offset: number, term: Gathered<E>): void {
    term.coefficient = this.arithmetic.multiplyElements(term.coefficient, element, offset);
  }

  private gatherFactor(factor: TermList<E>, offset: number, term: Gathered<E>): void {
    const constant = constantValue(factor);
    if (constant === undefined) term.factors.push(this.arithmetic.hold(factor, offset));
    else this.gatherElement(constant, offset, term);
  }

  private gatherName({ text, offset }: Name, term: Gathered<E>): void {
    const column = this.columns.get(text);
    if (column !== undefined) return this.arithmetic.checkDegree(++term.monomial[column], offset);
    const constant = this.scope.constants?.get(text);
    if (constant === undefined)
      throw this.refusal(offset, `only a number can stand here, not ${quote(text)}`);
    this.gatherElement(constant, offset, term);
  }

  private gatherDivisor({ operand, offset }: Divisor, term: Gathered<E>): void {
    if (operand.kind === 'number')
      return this.gatherElement(this.inverse(this.numeral(operand), offset), offset, term);
    const value = this.expand(operand);
    const constant = constantValue(value);
    this.firstFraction ??= offset;
    if (constant === undefined) term.divisors.push({ value: this.arithmetic.hold(value, offset), offset });
    else this.gatherElement(this.inverse(constant, offset), offset, term);
  }

  private gatherPower(node: Exponentiation, term: Gathered<E>): void {
    const { base, exponent, offset } = node;
    const { arithmetic } = this;
    const column = base.kind === 'name' ? this.columns.get(base.text) : undefined;
    if (column !== undefined && exponent.kind === 'number' && !exponent.text.includes('.')) {
      return arithmetic.checkDegree((term.monomial[column] += Number(exponent.text)), offset);
    }
    if (
      base.kind === 'name' &&
      exponent.kind === 'number' &&
      this.scope.constants?.has(base.text) &&
      !exponent.text.includes('.')
    ) {
      return this.gatherElement(this.powerOfSymbol(base.text, exponent.text, offset), offset, term);
    }
    const n = this.exponentOf(node);
    const value = this.expand(base);
    const constant = constantValue(value);
    if (constant !== undefined) {
      const element = n < 0n ? this.inverse(constant, offset) : constant;
      return this.gatherElement(arithmetic.powerOfElement(element, n < 0n ? -n : n, offset), offset, term);
    }
    if (n < 0n)
      throw this.refusal(exponent.offset, 'a polynomial has no negative powers of its variables', QUOTIENTS);
    this.gatherFactor(arithmetic.power(value, Number(n), offset), offset, term);
  }

  /** The same few powers of the parameters and generators come up in term after term. */
  private powerOfSymbol(name: string, exponent: string, offset: number): E {
    const key = `${name}^${exponent}`;
    const power =
      this.powers.get(key) ??
      this.arithmetic.powerOfElement(this.scope.constants?.get(name) as E, BigInt(exponent), offset);
    if (exponent.length <= 2) this.powers.set(key, power);
    return power;
  }

  private multiplyOut(
    { coefficient, monomial, factors, divisors }: Gathered<E>,
    offset: number,
  ): TermList<E> {
    const lead = constantList(this.ring, this.width, coefficient);
    if (lead.coefficients.length === 0) return lead;
    lead.exponents.set(monomial);
    const all = constantValue(lead) === this.ring.one && factors.length > 0 ? factors : [lead, ...factors];
    let product = this.arithmetic.multiplyAll(all, offset);
    for (const divisor of divisors) {
      const quotient = this.arithmetic.divide(product, divisor.value, divisor.offset);
      if (quotient === undefined)
        throw this.refusal(divisor.offset, 'this division leaves a variable in a denominator', QUOTIENTS);
      product = quotient;
    }
    return product;
  }

  private numeral({ text, offset }: Numeral): E {
    const { ring } = this;
    const point = text.indexOf('.');
    if (point < 0 && text.length <= EXACT_DIGITS) return ring.fromInteger(BigInt(Number(text)));
    this.limiter.check('coefficientBits', (text.length - 1) * Math.log2(10), offset);
    if (point < 0) return ring.fromInteger(BigInt(text));
    const { numerator, denominator } = rational(
      BigInt(text.replace('.', '')),
      10n ** BigInt(text.length - point - 1),
    );
    return ring.multiply(ring.fromInteger(numerator), this.inverse(ring.fromInteger(denominator), offset));
  }

  private inverse(a: E, offset: number): E {
    const { ring } = this;
    if (!ring.equals(a, ring.one)) this.firstFraction ??= offset;
    const inverse = ring.divide(ring.one, a);
    if (inverse !== undefined) return inverse;
    if (!ring.isZero(a)) throw this.refusal(offset, `the denominator has no inverse in ${ring.name}`);
    throw this.divisionByZero(offset);
  }

  private refusal(offset: number, cause: string, advice?: string): PolyfactorError {
    return this.limiter.source.refusal('not-a-polynomial', offset, cause, advice);
  }
}
