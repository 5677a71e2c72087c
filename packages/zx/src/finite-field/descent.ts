import type { FiniteField, GaloisField, ModularProblem, Poly } from '@polyfactor/core';
import { isGaloisField } from './automorphisms.js';
import { degreeOfDefinition, subfieldOf } from './subfields.js';

/** A polynomial over the least field that holds its coefficients. */
export interface Descent<E> extends ModularProblem<unknown> {
  /** The degree of the given field over that one. */
  readonly index: number;
  /** The way back. */
  embed(g: Poly<unknown>): Poly<E>;
}

/** f over a proper subfield, if its coefficients lie in one. */
export function descend<E>(field: FiniteField<E>, f: Poly<E>): Descent<E> | undefined {
  if (field.degree === 1 || !isGaloisField(field)) return undefined;
  const large: GaloisField = field;
  const coefficients = f.coefficients() as readonly Poly<bigint>[];
  const degree = degreeOfDefinition(large, coefficients);
  if (degree === large.degree) return undefined;
  const over = <S>(small: FiniteField<S>, restricted: S[], embed: (c: S) => Poly<bigint>): Descent<E> => ({
    field: small,
    polynomial: small.polynomials.fromCoefficients(restricted),
    index: large.degree / degree,
    embed: (g) => f.ring.fromCoefficients(g.coefficients().map((c) => embed(c as S) as E)),
  });
  if (degree === 1) {
    const constants = coefficients.map((c) => c.coefficient(0));
    return over(large.ground, constants, (c) => large.embed(c));
  }
  const subfield = subfieldOf(large, degree);
  return over(subfield.field, subfield.restrict(coefficients), (c) => subfield.embed(c));
}
