import { evaluateNumber, type Evaluator } from '../evaluation.js';
import type { Limiter } from '../limits.js';
import { unwrapped } from '../pieces.js';
import type { Expression, Sum } from '../syntax-tree.js';
import type { Fraction, Fractions } from './fractions.js';

/** What a node holds, in rising order: only constants, a variable, or a variable in a denominator. */
const [CONSTANT, POLYNOMIAL, QUOTIENT] = [0, 1, 2];

/** Evaluates a syntax tree to a fraction. The terms of a sum that are polynomials go to the ordinary evaluator. */
export class QuotientEvaluator<E> {
  private readonly variables: ReadonlySet<string>;
  /** By offset, since a long bracket yields new nodes each time that it is read. */
  private readonly kindsOfSums = new Map<number, number>();

  constructor(
    private readonly fractions: Fractions<E>,
    private readonly polynomials: Evaluator<E>,
    private readonly limiter: Limiter,
  ) {
    this.variables = new Set(fractions.variables);
  }

  evaluate(tree: Expression): Fraction<E> {
    const { fractions } = this;
    const node = tree.kind === 'sum' ? unwrapped(tree) : tree;
    switch (node.kind) {
      case 'number':
      case 'name':
        return this.polynomial(node);
      case 'sum':
        return this.sum(node);
      case 'divisor':
        return this.power(node.operand, -1n, node.offset);
      case 'power':
        return this.power(node.base, this.polynomials.exponentOf(node), node.offset);
      case 'product': {
        const { one } = fractions.ring;
        const sign = fractions.constant(node.negative ? fractions.ring.negate(one) : one);
        return fractions.product([sign, ...node.factors.map((factor) => this.evaluate(factor))], node.offset);
      }
    }
  }

  private polynomial(node: Expression): Fraction<E> {
    const { polynomials } = this;
    return this.fractions.of(polynomials.arithmetic.hold(polynomials.expand(node), node.offset));
  }

  private sum(node: Sum): Fraction<E> {
    const quotients: Expression[] = [];
    const isQuotient = (term: Expression): boolean => this.kindOf(term) === QUOTIENT;
    function* others(): Generator<Expression> {
      for (const term of node.terms) {
        if (isQuotient(term)) quotients.push(term);
        else yield term;
      }
    }
    const whole = this.polynomial({ ...node, terms: others() });
    this.limiter.check('terms', quotients.length, node.offset);
    return this.fractions.sum([whole, ...quotients.map((term) => this.evaluate(term))], node.offset);
  }

  private power(base: Expression, n: bigint, offset: number): Fraction<E> {
    const value = this.evaluate(base);
    if (n < 0n && this.fractions.ring.isZero(value.unit)) throw this.polynomials.divisionByZero(offset);
    return this.fractions.power(value, n, offset);
  }

  private kindOf(node: Expression): number {
    switch (node.kind) {
      case 'number':
        return CONSTANT;
      case 'name':
        return this.variables.has(node.text) ? POLYNOMIAL : CONSTANT;
      case 'divisor':
        return this.kindOf(node.operand) === CONSTANT ? CONSTANT : QUOTIENT;
      case 'product':
        return this.highestKind(node.factors);
      case 'power': {
        const kind = this.kindOf(node.base);
        const mayBeNegative = kind === POLYNOMIAL && node.exponent.kind !== 'number';
        return mayBeNegative && evaluateNumber(node.exponent, this.limiter).numerator < 0n ? QUOTIENT : kind;
      }
      case 'sum': {
        const kind = this.kindsOfSums.get(node.offset) ?? this.highestKind(node.terms);
        this.kindsOfSums.set(node.offset, kind);
        return kind;
      }
    }
  }

  private highestKind(nodes: Iterable<Expression>): number {
    let highest = CONSTANT;
    for (const node of nodes) {
      highest = Math.max(highest, this.kindOf(node));
      if (highest === QUOTIENT) break;
    }
    return highest;
  }
}
