import { log2, mapTerms, type Poly, Polynomial, type Run, symmetricMod, Z } from '@polyfactor/core';
import { reduced, type Reduction } from '../coefficients/coefficients.js';
import { type Assignment, Evaluator } from '../images/evaluator.js';
import { interpolateForms, type NextImages } from '../images/sparse-interpolation.js';
import { divideExactly, productOf } from '../terms/division.js';
import { constantLike, withLead } from '../terms/structure.js';
import { diophantine } from './diophantine.js';
import type { Target } from './driver.js';

/** The polynomial over Z with the least coefficients that has this image modulo p, times a constant. */
export function representative(image: Polynomial<bigint>, scale: bigint = 1n): Polynomial<bigint> {
  return new Polynomial(
    mapTerms(image.list, Z, (c) => symmetricMod(c, image.ring.characteristic) * scale),
    image.variables,
  );
}

/** The σᵢ with the terms of these factors for which Σ σᵢ·∏_{l≠i} factor_l is the error, if there are such. */
function corrections(
  { field }: Reduction<bigint, bigint>,
  factors: readonly Polynomial<bigint>[],
  error: Polynomial<bigint>,
  run: Run,
): Polynomial<bigint>[] | undefined {
  const evaluators = [error, ...factors].map((f) => new Evaluator(f));
  const imagesAt = (ratio: Assignment<bigint>): NextImages<bigint> => {
    const sequences = evaluators.map((evaluator) => evaluator.images(ratio, []));
    return () => {
      const [e, ...starts] = sequences.map((images) => images.next().value);
      const keepDegrees = starts.every((u, i) => u.degree === evaluators[i + 1].degrees[0]);
      return (keepDegrees ? diophantine(starts) : undefined)?.(e).map((sigma: Poly<bigint>) =>
        sigma.blocks(1),
      );
    };
  };
  return interpolateForms(field, factors, error.variables.length, imagesAt, run);
}

/**
 * Recovers the integers in factors that are known modulo a word-size prime, one digit at a time, on the terms that
 * they have. It ends when the product is right, so its work follows the true size of the integers and no bound.
 * @param bits where to give up
 */
export function liftIntegers(
  { polynomial, leads }: Target<bigint>,
  images: readonly Polynomial<bigint>[],
  reduction: Reduction<bigint, bigint>,
  bits: number,
  run: Run,
): Polynomial<bigint>[] | undefined {
  const p = reduction.field.order;
  let factors = images.map((image, i) => withLead(representative(image), leads[i]));
  for (let [modulus, exponent] = [p, 1]; ; [modulus, exponent] = [modulus * p, exponent + 1]) {
    run.emit('precision:reached', { exponent, bits: Math.round(log2(modulus)), factors: factors.length });
    const product = productOf(factors, run.deadline);
    if (product.equals(polynomial)) return factors;
    const error = polynomial.subtract(product);
    const digit =
      log2(modulus) <= bits ? divideExactly(error, constantLike(error, modulus), run.deadline) : undefined;
    const sigmas = digit && corrections(reduction, images, reduced(digit, reduction), run);
    if (!sigmas) return undefined;
    factors = factors.map((factor, i) => factor.add(representative(sigmas[i], modulus)));
  }
}
