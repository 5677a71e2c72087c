import {
  type Deadline,
  galoisField,
  linearMap,
  linearRelations,
  log2,
  orbit,
  type Polynomial,
  primeField,
  Random,
  standardModulus,
} from '@polyfactor/core';
import { substitute } from '@polyfactor/multivariate';
import { linearForm } from '@polyfactor/numberfield';
import type { Quotient, Value } from '../separating/presentation.js';

/** The parameters take their values in a field of about this many bits. */
const POINT_BITS = 13;

/**
 * An element that generates a quotient over GF(p)(t₁ … tₖ) which is known to be a separable field. If its powers are
 * independent at a point, they are so over the parameters.
 */
export function primitiveByPoints(field: Quotient, deadline: Deadline): Value {
  const ground = primeField(field.characteristic);
  const degree = Math.ceil(POINT_BITS / log2(ground.order));
  const points = galoisField(ground, standardModulus(ground, degree, deadline).coefficients());
  for (let attempt = 1, random = new Random(1); ; attempt++) {
    const point = field.one.denominator.variables.map(() => points.random(random));
    const valueOf = (entry: Polynomial<bigint>): typeof points.one =>
      substitute(entry.withRing(points), point).leadingCoefficient;
    const element = linearForm(field, attempt);
    const matrix = field.algebra.matrixOf(element, deadline);
    if (matrix.some(({ denominator }) => valueOf(denominator).isZero())) continue;
    const rows = matrix.map(({ numerators, denominator }) =>
      points.polynomials
        .fromCoefficients(numerators.map(valueOf))
        .scale(points.inverse(valueOf(denominator))),
    );
    const powers = orbit(points.polynomials.one, linearMap(rows), field.dimension, deadline);
    if (linearRelations(powers, deadline).length === 0) return element;
  }
}
