// The characteristic and the minimal polynomial over Q of an element r of K[y]/(f), for a monic square-free f.
import {
  characteristicPolynomial,
  ChineseRemainders,
  type FiniteField,
  linearMap,
  linearRelations,
  orbit,
  type Poly,
  type Rational,
  type Run,
  wordPrimeFields,
} from '@polyfactor/core';
import type { NumberField } from '../number-field.js';
import type { QuotientElement } from '../operations.js';
import { determinantFromImages, guessOf, type Images } from './determinants.js';
import { annihilates, characteristicRows, exactMatrix, imageMatrix, vectorOf } from './element-matrix.js';
import type { Algebraic, FieldImage, ImagePoly } from './image.js';
import { probeSeparation } from './separation.js';

/** The images of a polynomial that depends on those of f and r. */
function imagesBy(
  field: NumberField,
  element: QuotientElement<Algebraic>,
  polynomialOf: (image: FieldImage, f: ImagePoly, r: ImagePoly) => Poly<bigint>,
  run: Run,
): Images {
  return (ground: FiniteField<bigint>) => {
    const image = field.imageIn(ground);
    const [f, r] = [image?.reduce(element.f), image?.reduce(element.r)];
    if (!image || !f || !r) return undefined;
    run.count('primes');
    return polynomialOf(image, f, r);
  };
}

/** From the matrix of r modulo primes. If it is square-free it is the minimal polynomial, and q(r) = 0 confirms a guess q. */
export function modularCharacteristic(
  field: NumberField,
  element: QuotientElement<Algebraic>,
  run: Run,
): Poly<Rational> | undefined {
  const { deadline } = run;
  const ofMatrix = (...image: [FieldImage, ImagePoly, ImagePoly]): Poly<bigint> => {
    const rows = imageMatrix(...image);
    if (!element.mustSeparate) return characteristicPolynomial(rows, deadline);
    // If r separates, the orbit of 1 spans everything. If not, the other invariant subspaces are of no interest.
    return linearRelations(orbit(rows[0].ring.one, linearMap(rows), rows.length + 1, deadline), deadline)[0];
  };
  const all = imagesBy(field, element, ofMatrix, run);
  const { images, separates } = probeSeparation(field, element.f, all, deadline);
  if (element.mustSeparate && !separates) return undefined;
  const matrix = exactMatrix(field, element.f, element.r, deadline);
  const confirm = (q: Poly<Rational>): boolean => annihilates(field, matrix, q, deadline);
  const rows = characteristicRows(matrix);
  const whole: Images = (ground) => {
    const image = images(ground);
    return image?.degree === matrix.length ? image : undefined;
  };
  return determinantFromImages(rows, matrix.length, whole, deadline, separates ? confirm : undefined);
}

/**
 * From the first relation among 1, r, r², … modulo primes, as in FGLM. No image has a higher degree than the minimal
 * polynomial, so a q of the degree of an image with q(r) = 0 is that polynomial.
 */
export function modularMinimal(
  field: NumberField,
  element: QuotientElement<Algebraic>,
  run: Run,
): Poly<Rational> | undefined {
  const { deadline } = run;
  const firstRelation = (image: FieldImage, f: ImagePoly, r: ImagePoly): Poly<bigint> => {
    const powers = orbit(f.ring.one, f.asModulus().multiplier(r), f.degree * field.dimension + 1, deadline);
    const vectors = powers.map((power) => vectorOf(image, power));
    return linearRelations(vectors, deadline)[0];
  };
  const all = imagesBy(field, element, firstRelation, run);
  const { images, separates } = probeSeparation(field, element.f, all, deadline);
  if (element.mustSeparate && !separates) return undefined;
  const matrix = exactMatrix(field, element.f, element.r, deadline);
  let [degree, residues] = [0, new ChineseRemainders()];
  for (const grounds = wordPrimeFields(); ; deadline.check()) {
    const ground = grounds.next().value;
    const image = images(ground);
    if (!image || image.degree < degree) continue;
    if (image.degree > degree) [degree, residues] = [image.degree, new ChineseRemainders()];
    residues.add(image.coefficients(), ground.order);
    const guess = guessOf(residues);
    if (guess && annihilates(field, matrix, guess, deadline)) return guess;
  }
}
