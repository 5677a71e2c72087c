import { type FieldContext, type FieldDescription, type RingWithSymbols, Z } from '@polyfactor/core';
import { buildAlgebraicField } from '@polyfactor/numberfield';
import { RationalFunctionField } from './rational/field.js';

/** Builds Q(t,…) and GF(q)(t,…). Generators whose relations are free of the parameters only make GF(q) larger. */
export function buildFunctionField(
  description: FieldDescription,
  context: FieldContext,
): RingWithSymbols<unknown> | undefined {
  const { base, degree, parameters, generators, relations } = description;
  if (parameters.length === 0) return undefined;
  const list = `(${parameters.join()})`;
  if (degree === 1 && generators.length === 0) {
    return new RationalFunctionField(base.name + list, base.characteristic === 0n ? Z : base, parameters);
  }
  const involvesParameter = relations.some((text) =>
    text.match(/[A-Za-z_]\w*/g)?.some((name) => parameters.includes(name)),
  );
  if (base.characteristic === 0n || involvesParameter) return undefined;
  const constants = buildAlgebraicField({ ...description, parameters: [] }, context);
  return (
    constants && new RationalFunctionField(constants.name.replace('[', `${list}[`), constants, parameters)
  );
}
