// A text that is a product or a power, read without multiplying it out.
import { content } from '../algebra/dense/content.js';
import { Z } from '../algebra/rings/integers.js';
import { Q, rational, type Rational } from '../algebra/rings/rationals.js';
import { clearDenominators } from '../algebra/sparse/denominators.js';
import type { Power } from '../algebra/sparse/factored.js';
import { constantValue, degreesOf, mapTerms, type TermList } from '../algebra/sparse/term-list.js';
import { evaluateNumber, type Evaluator } from './evaluation.js';
import type { Limiter } from './limits.js';
import type { Expression, Sum } from './syntax-tree.js';

/** unit·∏ factor^multiplicity. The factors are as they were typed, so they may be reducible, equal or constant. */
export interface Pieces<E> {
  readonly unit: E;
  readonly factors: readonly Power<TermList<E>>[];
}

/** The only term of a sum, or else the same sum. If its terms can be read only once, those that were looked at are put back. */
export function unwrapped(sum: Sum): Expression {
  const rest = sum.terms[Symbol.iterator]();
  const [first, second] = [rest.next(), rest.next()];
  if (first.done) return { ...sum, terms: [] };
  if (second.done) return first.value;
  function* terms(): Generator<Expression> {
    yield* [first.value, second.value] as Expression[];
    for (let next = rest.next(); !next.done; next = rest.next()) yield next.value;
  }
  return Object.is(rest, sum.terms) ? { ...sum, terms: terms() } : sum;
}

/** The nodes whose powers multiply to this one. */
function leavesOf(node: Expression, multiplicity: number, limiter: Limiter): Power<Expression>[] {
  const inner = node.kind === 'sum' ? unwrapped(node) : node;
  if (inner.kind === 'product') {
    const sign: Expression = { ...inner, factors: [] };
    const leaves = inner.factors.flatMap((factor) => leavesOf(factor, multiplicity, limiter));
    return inner.negative ? [{ factor: sign, multiplicity }, ...leaves] : leaves;
  }
  if (inner.kind === 'power' && inner.base.kind !== 'name' && inner.base.kind !== 'number') {
    const { numerator, denominator } = evaluateNumber(inner.exponent, limiter);
    const total = Number(numerator) * multiplicity;
    if (denominator === 1n && total > 0 && total < 2 ** 32) return leavesOf(inner.base, total, limiter);
  }
  return inner !== node && inner.kind !== 'sum'
    ? leavesOf(inner, multiplicity, limiter)
    : [{ factor: inner, multiplicity }];
}

/** Expands each factor of a product by itself. The limits on degrees and on leading coefficients still hold for the whole. */
export function expandPieces<E>(tree: Expression, evaluator: Evaluator<E>, limiter: Limiter): Pieces<E> {
  const { ring, arithmetic } = evaluator;
  const top = tree.kind === 'sum' ? unwrapped(tree) : tree;
  const leaves = top.kind === 'sum' ? [] : leavesOf(top, 1, limiter);
  const dividesByPolynomial = ({ factor }: Power<Expression>): boolean =>
    factor.kind === 'divisor' && constantValue(evaluator.expand(factor.operand)) === undefined;
  if (!leaves.some(({ factor }) => factor.kind === 'sum') || leaves.some(dividesByPolynomial))
    return { unit: ring.one, factors: [{ factor: evaluator.expand(top), multiplicity: 1 }] };

  const factors: Power<TermList<E>>[] = [];
  const degrees: number[] = [];
  let unit = ring.one;
  for (const { factor: node, multiplicity } of leaves) {
    const value = arithmetic.hold(evaluator.expand(node), node.offset);
    degreesOf(value).forEach((degree, v) =>
      arithmetic.checkDegree((degrees[v] = (degrees[v] ?? 0) + degree * multiplicity), node.offset),
    );
    const lead = arithmetic.powerOfElement(
      value.coefficients.at(0) ?? ring.zero,
      BigInt(multiplicity),
      node.offset,
    );
    if (constantValue(value) === undefined) factors.push({ factor: value, multiplicity });
    else unit = arithmetic.multiplyElements(unit, lead, node.offset);
  }
  return { unit, factors };
}

/** The same over Z, if the product has integer coefficients. By Gauss's lemma the product of the contents tells. */
export function overIntegers({ unit, factors }: Pieces<Rational>): Pieces<bigint> | undefined {
  const isIntegral = ({ factor }: Power<TermList<Rational>>): boolean =>
    factor.coefficients.every((c) => c.denominator === 1n);
  if (unit.denominator === 1n && factors.every(isIntegral)) {
    const integral = factors.map(({ factor, multiplicity }) => ({
      factor: mapTerms(factor, Z, (c) => c.numerator),
      multiplicity,
    }));
    return { unit: unit.numerator, factors: integral };
  }
  if (Q.equals(unit, Q.one) && factors.length === 1) return undefined;
  let scale = unit;
  const primitive = factors.map(({ factor, multiplicity }) => {
    const { numerator, denominator } = clearDenominators(factor);
    const common = content(Z.polynomials.fromCoefficients(numerator.coefficients));
    scale = Q.multiply(scale, rational(common ** BigInt(multiplicity), denominator ** BigInt(multiplicity)));
    return { factor: mapTerms(numerator, Z, (c) => c / common), multiplicity };
  });
  return scale.denominator === 1n ? { unit: scale.numerator, factors: primitive } : undefined;
}
