import { integerLcm, type Poly, type Polynomial, type Run, Z } from '@polyfactor/core';
import { substitute } from '@polyfactor/multivariate';
import { type Algebraic, inGround, NumberField } from '@polyfactor/numberfield';
import type { Element, FlatField } from '../algebraic/flat.js';
import { evaluatorAt, specialized, specializedField } from '../algebraic/specialization.js';

/** The least integer that clears the denominators. */
export function denominatorOf(f: Poly<Algebraic>): bigint {
  return f.coefficients().reduce((lcm, { denominator }) => integerLcm(lcm, denominator), 1n);
}

/** An evaluation point α, which takes polynomials over L to polynomials in the main variable over the number field L(α). */
export class EvaluationPoint {
  /** The value of a polynomial in the parameters. */
  readonly valueOf: (f: Polynomial<bigint>) => bigint;

  private constructor(
    private readonly flat: FlatField<bigint>,
    readonly field: NumberField,
    readonly parameters: readonly bigint[],
    readonly variables: readonly Element[],
  ) {
    this.valueOf = evaluatorAt(Z, parameters);
  }

  /**
   * Unless L(α) is no field.
   * @param variables a value for each but the main one. One outside Z stands for the paper's shift of that variable.
   */
  static of(
    flat: FlatField<bigint>,
    parameters: readonly bigint[],
    variables: readonly Element[],
    run: Run,
  ): EvaluationPoint | undefined {
    const valueOf = evaluatorAt(Z, parameters);
    const context = { deadline: run.deadline, factor: run.factor.bind(run) };
    const field =
      flat.field instanceof NumberField
        ? flat.field
        : specializedField(flat.field, parameters, (entry) => valueOf(flat.polynomialOf(entry)), context);
    return field && new EvaluationPoint(flat, field, parameters, variables);
  }

  /** The value of an element, or 0 at a pole. */
  specialize(c: Element): Algebraic {
    return (
      specialized(this.field, c, (entry) => this.valueOf(this.flat.polynomialOf(entry))) ?? this.field.zero
    );
  }

  /** An element of L with this value. */
  generalize(c: Algebraic): Element {
    const { ring } = this.flat.field.algebra.domain;
    return {
      numerators: c.numerators.map((n) => ring.fromInteger(n)),
      denominator: ring.fromInteger(c.denominator),
    };
  }

  /** The image of an f that has no parameter in a denominator. */
  imageOf(f: Polynomial<Element>): Poly<Algebraic> {
    const { flat, field } = this;
    const values = this.variables.map((value) => this.specialize(value));
    // Integers go into the flat form first, which leaves few terms for the field's slower arithmetic.
    const integers = values.map((value) => inGround(field, value)?.numerator);
    const { numerator, denominator } = flat.flatten(f);
    const few = flat.unflatten(
      substitute(numerator, [undefined, undefined, ...integers, ...this.parameters]),
    );
    const image: Polynomial<Algebraic> = few.mapCoefficients(field, (c) => this.specialize(c));
    return substitute(image, [undefined, ...values])
      .toDense()
      .scale(field.inverse(field.fromInteger(denominator.leadingCoefficient)));
  }

  /** den(1/l(α)), for an l that is free of the main variable; 0 if l vanishes. */
  inverseDenominator(l: Polynomial<Element>): bigint {
    const value = this.imageOf(l).coefficient(0);
    return this.field.isZero(value) ? 0n : this.field.inverse(value).denominator;
  }
}
