import { bitLength, type ExtensionSplitter, type Poly, type SplitProblem } from '@polyfactor/core';
import type { Algebraic } from '../modular/image.js';
import { NumberField } from '../number-field.js';
import { allIdeals } from './all-ideals/index.js';
import { belabas } from './belabas/index.js';
import { charpoly } from './charpoly.js';
import { trager } from './trager.js';

export const EXTENSION_SPLITTERS: readonly ExtensionSplitter[] = [trager, charpoly, belabas, allIdeals];

/** From this degree of the field on, the lattice of a prime ideal costs more than all the ideals above a prime. */
export const LARGE_FIELD = 20;
/** That lattice is the same for any polynomial, so it pays for one of more than this share of the field's degree … */
const LONG_POLYNOMIAL = 0.6;
/** … up to this degree of the field. */
const HUGE_FIELD = 72;
/** Up to this degree of the norm, `trager` is the faster on Sun and Wang's fields. At 80 the two are level. */
const SMALL_NORM = 64;
/** Up to this degree of the field, the lattices of `belabas` cost little whatever their entries. */
const SMALL_FIELD = 4;
/** With denominators of 11 bits `belabas` is five times the faster, and with 43 bits it can be twice the slower. */
const LARGE_DENOMINATOR = 32;

/** Whether a polynomial of this degree is worth the lattice of a prime ideal. */
export function isLong({ dimension }: NumberField, degree: number): boolean {
  return dimension <= HUGE_FIELD && degree > LONG_POLYNOMIAL * dimension;
}

/**
 * Denominators in the multiplication table loosen the bounds of `belabas`, whereas the norm grows with the
 * polynomial. So `trager` wins only where the field, and not the polynomial, accounts for the large numbers.
 */
export function chooseSplitter({ field, polynomial }: SplitProblem): string {
  if (!(field instanceof NumberField)) return charpoly.name;
  if (field.dimension >= LARGE_FIELD && !isLong(field, polynomial.degree)) return allIdeals.name;
  if (field.dimension <= SMALL_FIELD || polynomial.degree * field.dimension > SMALL_NORM) return belabas.name;
  const fieldBits = largestBits(field.matrix.map(({ denominator }) => denominator));
  if (fieldBits < LARGE_DENOMINATOR) return belabas.name;
  const coefficients = (polynomial as Poly<Algebraic>).coefficients();
  const ownBits = largestBits(coefficients.flatMap(({ numerators }) => numerators));
  return ownBits <= 2 * fieldBits ? trager.name : belabas.name;
}

function largestBits(integers: readonly bigint[]): number {
  return Math.max(...integers.map(bitLength));
}
