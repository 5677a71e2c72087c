import type { Extension } from '@polyfactor/core';
import { basisOf } from '@polyfactor/numberfield';

/** The coordinates of a^k in GF(p^k), for k > 1. A finite field's basis is the powers of one element a. */
export function topPower<G, E>(field: Extension<G, E>): readonly G[] {
  const basis = basisOf(field);
  return field.coordinates(field.multiply(basis[1], basis[field.dimension - 1]));
}
