import { isFiniteField, type Polynomial, type Splitting, type WideningContext } from '@polyfactor/core';
import { freshStem } from './adjoin.js';
import { monicFactors } from './factors.js';
import { splitOverFiniteField } from './finite.js';
import { Frobenius, type Images, imagesAtPrimes } from './frobenius.js';
import { SplittingTower } from './tower.js';

export { adjoin, type Adjunction, embedIn, freshStem } from './adjoin.js';
export { monicFactors } from './factors.js';
export { finiteExtension } from './finite.js';
export { imagesAtPrimes } from './frobenius.js';

/** The letters that may name the new generators, in order of preference. */
const STEMS = 'rsuvwbcdgh';

/**
 * The least field in which a polynomial in one variable over a field has all its roots.
 * @param images the source of cycle types, which spare factorizations and refuse large fields early
 */
export function splittingField(
  f: Polynomial,
  context: WideningContext,
  images: Images = imagesAtPrimes,
): Splitting {
  const { ring } = f;
  const factors = monicFactors(f.toDense(), context.run);
  const stem = freshStem(f, STEMS);
  return isFiniteField(ring) && factors[0].factor.degree > 1
    ? splitOverFiniteField(ring, factors, stem, context)
    : new SplittingTower(ring, factors, stem, new Frobenius(images, context), context).split();
}
