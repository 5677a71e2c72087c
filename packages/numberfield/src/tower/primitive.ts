import { Deadline, type Poly, Q, rational, type Rational, wordPrimeFields } from '@polyfactor/core';
import { generatorsOf, linearForm } from '../linear-forms.js';
import { rationalCharacteristicPolynomial } from '../modular/determinants.js';
import { type Algebraic, FieldImage } from '../modular/image.js';
import type { PrimitiveElement } from '../quotient/primitive-element.js';
import { equationOf, type Quotient, type Step } from './steps.js';

/**
 * For a quotient that is known to be a field. If the powers of an element are independent modulo a prime, they are so
 * over Q. Its minimal polynomial is computed only if it is asked for.
 */
export function primitiveElementOf(
  field: Quotient,
  steps: readonly Step[] = [],
): PrimitiveElement<Rational, Algebraic> {
  if (steps.length === 1) {
    const minimalPolynomial = Q.polynomials.fromCoefficients(
      equationOf(field, steps[0]).map(({ numerators, denominator }) => rational(numerators[0], denominator)),
    );
    return { element: generatorsOf(field)[0], minimalPolynomial, ofGenerators: [minimalPolynomial] };
  }
  for (let attempt = 1, grounds = wordPrimeFields(); ; attempt++) {
    const element = linearForm(field, attempt);
    const matrix = field.algebra.matrixOf(element);
    if (!FieldImage.of(grounds.next().value, matrix)) continue;
    let known: Poly<Rational> | undefined;
    return {
      element,
      ofGenerators: [],
      get minimalPolynomial(): Poly<Rational> {
        return (known ??= rationalCharacteristicPolynomial(
          matrix.map((row) => field.coordinates(row)),
          Deadline.NEVER,
        ));
      },
    };
  }
}
