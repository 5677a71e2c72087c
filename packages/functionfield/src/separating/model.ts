import { type FieldContext, PolyfactorError, Polynomial, type Ring } from '@polyfactor/core';
import { eliminate, inGround, provePrimitiveElement } from '@polyfactor/numberfield';
import { FunctionField, type Model } from '../algebraic/field.js';
import type { RationalFunction } from '../rational/field.js';
import { jacobianPivots } from './differentials.js';
import { Exchange } from './exchange.js';
import type { Quotient, Value } from './presentation.js';

function withCoefficients<E>(f: Polynomial, ring: Ring<E>, coefficients: E[]): Polynomial<E> {
  return new Polynomial({ ...f.list, ring, coefficients }, f.variables);
}

/** An extension of degree 1 is its ground field. */
function modelOf(exchange: Exchange, context: FieldContext): Model {
  const { target, ground } = exchange;
  const isRational = target.dimension === 1;
  const ring: Ring<unknown> = isRational
    ? ground
    : new FunctionField(target, ground, provePrimitiveElement(target, context).element);
  return {
    forward: (f) => {
      const values = exchange.forward(f as Polynomial<Value>);
      return withCoefficients<unknown>(
        f,
        ring,
        isRational ? values.map((c) => target.coordinates(c)[0]) : values,
      );
    },
    backward: (g, field) => {
      const over = isRational
        ? g.mapCoefficients(target, (c) => target.embed(c as RationalFunction<bigint>))
        : g;
      return withCoefficients<unknown>(g, field, exchange.backward(over as Polynomial<Value>));
    },
  };
}

/** For an element other than 0. */
function isUnit(quotient: Quotient, a: Value, { deadline }: FieldContext): boolean {
  if (inGround(quotient, a) !== undefined) return true;
  const { algebra } = quotient;
  const rows = algebra.matrixOf(a).map(({ numerators }) => numerators);
  return !eliminate(algebra.domain.ring, rows, deadline).determinant.isZero();
}

/**
 * The quotient as a separable extension of other parameters, which also proves it to be a field. If the Jacobian
 * matrix has a pivot for each generator, and all are units, then the quotient is a product of fields, in each of which
 * the other symbols are a separating basis. So it is the exchanged quotient, whose primitive element decides.
 * @throws `not-a-field`
 */
export function separableModel(quotient: Quotient, context: FieldContext): Model {
  const refusal = (reason: string): PolyfactorError =>
    new PolyfactorError('not-a-field', `${quotient.name} is not a field: ${reason}`);
  const pivots = jacobianPivots(quotient);
  const divisor = pivots.map(({ row, column }) => row[column]).find((a) => !isUnit(quotient, a, context));
  if (divisor) throw refusal(`${quotient.format(divisor)} is a zero divisor`);
  if (pivots.length < quotient.generators.length)
    throw refusal('the differentials of its relations are dependent, so it has a nilpotent element');
  try {
    return modelOf(new Exchange(quotient, pivots, context), context);
  } catch (error) {
    if (!(error instanceof PolyfactorError && error.code === 'not-a-field')) throw error;
    throw refusal(`with other parameters, ${error.message}`);
  }
}

/** A field as one of rational functions, if each relation can be solved for a symbol, as z⁵ − z − t can for t. */
export function rationalModel(field: Quotient, context: FieldContext): Model | undefined {
  const pivots = jacobianPivots(field);
  if (pivots.some(({ degree }) => degree !== 1)) return undefined;
  const exchange = new Exchange(field, pivots, context);
  return exchange.target.dimension === 1 ? modelOf(exchange, context) : undefined;
}
