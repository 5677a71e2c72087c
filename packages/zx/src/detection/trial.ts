import {
  integerRoot,
  type LocalFactorization,
  type Poly,
  reconstructRational,
  reconstructVector,
  Z,
} from '@polyfactor/core';

/**
 * How a product of p-adic factors becomes a candidate for exact division, at the problem's present precision.
 * It must let through every true factor of a height h with 2h² below the modulus.
 */
export interface Trial {
  /** A test on the product's constant term alone. */
  readonly passes: (constant: bigint) => boolean;
  /** Primitive, with a positive leading coefficient. */
  readonly candidate: (product: Poly<bigint>) => Poly<bigint> | undefined;
}

/**
 * Wang's trial: the monic product is read as fractions, whose denominators must divide the leading coefficient.
 * It holds only until the problem is next raised or loses a factor.
 */
export function rationalTrial({ polynomial, modulus }: LocalFactorization): Trial {
  const bound = integerRoot((modulus - 1n) / 2n, 2);
  const lead = polynomial.leadingCoefficient;
  return {
    passes: (constant) =>
      bound > 0n && reconstructRational(constant, modulus, bound, bound, lead) !== undefined,
    candidate(product) {
      const fractions = bound > 0n ? reconstructVector(product.coefficients(), modulus, bound) : undefined;
      return fractions && Z.polynomials.fromCoefficients(fractions.numerators);
    },
  };
}
