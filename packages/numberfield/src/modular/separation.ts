import { type Deadline, type Poly, unlessZeroDivisor, wordPrimeFields } from '@polyfactor/core';
import type { NumberField } from '../number-field.js';
import type { Images } from './determinants.js';
import type { Algebraic } from './image.js';

/**
 * Tells from one prime whether an element separates the points of K[y]/(f), given the images of its characteristic or
 * minimal polynomial. "Yes" is a proof. "No" may be bad luck, but since f stays square-free modulo that prime, it is
 * the answer for few linear forms. The images that come back do not compute that one again.
 */
export function probeSeparation(
  field: NumberField,
  f: Poly<Algebraic>,
  images: Images,
  deadline: Deadline,
): { separates: boolean; images: Images } {
  const isSquareFree = <E>(g: Poly<E>): boolean => g.gcd(g.derivative(), deadline).degree === 0;
  for (const grounds = wordPrimeFields(); ; deadline.check()) {
    const ground = grounds.next().value;
    const image = images(ground);
    if (!image) continue;
    const separates = image.degree === f.degree * field.dimension && isSquareFree(image);
    const reduced = separates ? undefined : field.imageIn(ground)?.reduce(f);
    if (separates || (reduced && unlessZeroDivisor(() => isSquareFree(reduced))))
      return { separates, images: (other) => (other === ground ? image : images(other)) };
  }
}
