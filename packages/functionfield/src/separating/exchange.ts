import { type FieldContext, Polynomial } from '@polyfactor/core';
import { coefficientsIn } from '@polyfactor/multivariate';
import { quotientBy } from '@polyfactor/numberfield';
import { domainOf } from '../algebraic/domain.js';
import { RationalFunctionField } from '../rational/field.js';
import type { Pivot } from './differentials.js';
import {
  collected,
  elementOf,
  numeratorOf,
  type Quotient,
  relationsOf,
  symbolsIn,
  type Value,
} from './presentation.js';

/** The coefficients of a multiple of f that has no denominators, as polynomials in the symbols. */
function numeratorsOf(field: Quotient, f: Polynomial<Value>): Polynomial<bigint>[] {
  const { coefficients } = f.list;
  const { scales } = field.algebra.vectors.commonDenominator(coefficients.map((c) => c.denominator));
  return coefficients.map((c, i) => numeratorOf(field, c).multiply(scales[i]));
}

/**
 * The same field with other symbols as its parameters: GF(3)(t)[z]/(z³ − t) as GF(3)(z)[t]/(t − z³).
 * The polynomials that vanish in the field are those that some power of h takes into the ideal of the Gröbner basis,
 * where h is the product of its leading coefficients. So unless h is constant, 1/h becomes one more generator.
 */
export class Exchange {
  readonly ground: RationalFunctionField<bigint>;
  readonly target: Quotient;
  private readonly h: Polynomial<bigint>;
  private readonly inverse: string;

  /** @param pivots their symbols are the new generators */
  constructor(
    private readonly source: Quotient,
    pivots: readonly Pivot[],
    context: FieldContext,
  ) {
    const { ideal, domain } = source.algebra;
    const { one } = domain.ring;
    const symbols = symbolsIn(source);
    this.h = ideal.relations.reduce((product, [lead]) => product.multiply(lead.coefficient), one);
    this.inverse = `${symbols.join('_')}_inverse`;
    const generators = pivots.map(({ symbol }) => symbol);
    const parameters = symbols.filter((symbol) => !generators.includes(symbol));
    const vanishing = relationsOf(source);
    if (!this.h.isConstant()) {
      generators.push(this.inverse);
      vanishing.push(this.h.multiply(Polynomial.variable(one.ring, this.inverse)).subtract(one));
    }
    const ground = new RationalFunctionField(`${one.ring.name}(${parameters.join()})`, one.ring, parameters);
    const relations = vanishing.map((f) =>
      Polynomial.fromTerms(
        ground,
        generators,
        collected(f, generators, parameters).map((term) => ({
          ...term,
          coefficient: ground.fromPolynomial(term.coefficient),
        })),
      ),
    );
    const name = `${ground.name}[${generators.join()}]/(${relations.join(', ')})`;
    this.ground = ground;
    this.target = quotientBy(domainOf(ground), { name, generators, relations }, context);
  }

  /** The coefficients in the target of a multiple of f by a constant. */
  forward(f: Polynomial<Value>): Value[] {
    return numeratorsOf(this.source, f).map((c) => elementOf(this.target, c));
  }

  /** The way back, again up to a constant. */
  backward(f: Polynomial<Value>): Value[] {
    const { source, h, inverse } = this;
    const numerators = numeratorsOf(this.target, f);
    if (h.isConstant()) return numerators.map((c) => elementOf(source, c));
    const most = numerators.reduce((degree, c) => Math.max(degree, c.degree(inverse)), 0);
    return numerators.map((c) =>
      elementOf(
        source,
        [...coefficientsIn(c, c.variables.indexOf(inverse))]
          .map(([exponent, part]) => part.multiply(h.power(most - exponent)))
          .reduce((a, b) => a.add(b)),
      ),
    );
  }
}
