import type { ExtensionSplitter, SplitProblem } from '@polyfactor/core';
import { NumberField } from '../number-field.js';
import { belabas } from './belabas/index.js';
import { charpoly } from './charpoly.js';
import { trager } from './trager.js';

export const EXTENSION_SPLITTERS: readonly ExtensionSplitter[] = [trager, charpoly, belabas];

/** Up to this degree of the norm, `trager` is the faster on Sun and Wang's fields. At 80 the two are level. */
const SMALL_NORM = 64;

/** Denominators in the multiplication table loosen the bounds of `belabas`, which otherwise wins at every size. */
export function chooseSplitter({ field, polynomial }: SplitProblem): string {
  if (!(field instanceof NumberField)) return charpoly.name;
  const hasDenominators = field.matrix.some(({ denominator }) => denominator !== 1n);
  return hasDenominators && polynomial.degree * field.dimension <= SMALL_NORM ? trager.name : belabas.name;
}
