import {
  ChineseRemainders,
  type Deadline,
  type Poly,
  wordPrimeFields,
  unlessZeroDivisor,
  tabulate,
} from '@polyfactor/core';
import type { NumberField } from '../number-field.js';
import { gcdWithValue } from '../operations.js';
import type { Algebraic, FieldImage, ImagePoly } from './image.js';

/**
 * A polynomial over a number field from its images, by Chinese remainders and rational reconstruction, with no
 * bound (Encarnación 1995). An image of too high a degree comes from an unlucky prime, as in a gcd.
 * @param imageIn may pass over a prime with `undefined`, or by meeting a zero divisor
 * @param confirm the exact test that ends the search
 */
export function reconstruct(
  field: NumberField,
  imageIn: (image: FieldImage) => ImagePoly | undefined,
  confirm: (candidate: Poly<Algebraic>) => boolean,
  deadline?: Deadline,
): Poly<Algebraic> {
  const { dimension, algebra } = field;
  let [degree, residues] = [Infinity, new ChineseRemainders()];
  for (const grounds = wordPrimeFields(); ; deadline?.check()) {
    const ground = grounds.next().value;
    const image = field.imageIn(ground);
    const f = image && unlessZeroDivisor(() => imageIn(image));
    if (!f || f.degree > degree) continue;
    if (f.degree < degree) [degree, residues] = [f.degree, new ChineseRemainders()];
    residues.add(image.coordinates(f), ground.order);
    const fractions = residues.fractions();
    if (!fractions) continue;
    const coefficient = (i: number): Algebraic =>
      algebra.vectors.inLowestTerms(
        fractions.numerators.slice(i * dimension, (i + 1) * dimension),
        fractions.denominator,
      );
    const candidate = field.polynomials.fromCoefficients(tabulate(degree + 1, (i) => coefficient(i)));
    if (confirm(candidate)) return candidate;
  }
}

/**
 * gcd(f, q(r)). Only images of the known degree count, and only where f stays square-free. There a factor of f is
 * determined by its image, so a candidate that divides f is the gcd, and q(r) is never formed over the number field.
 */
export function modularGcdWithValue(
  field: NumberField,
  polynomials: readonly [f: Poly<Algebraic>, q: Poly<Algebraic>, r: Poly<Algebraic>],
  degree: number,
  deadline: Deadline,
): Poly<Algebraic> {
  const imageIn = (image: FieldImage): ImagePoly | undefined => {
    const [f, q, r] = polynomials.map((g) => image.reduce(g));
    const gcd =
      f && q && r && f.gcd(f.derivative()).degree === 0 ? gcdWithValue(f, q, r, deadline) : undefined;
    return gcd?.degree === degree ? gcd : undefined;
  };
  return reconstruct(
    field,
    imageIn,
    (candidate) => polynomials[0].divideExactly(candidate) !== undefined,
    deadline,
  );
}
