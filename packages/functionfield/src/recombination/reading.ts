import type { LocalFactorization, Poly } from '@polyfactor/core';
import type { Reading } from '@polyfactor/zx';
import { degreeInT, primitivePart } from '../bivariate/polynomial-ring.js';

/** The state of a factorization in GF(q)[t][x]. */
export type Problem = LocalFactorization<Poly<unknown>>;

/** Degrees in t add, so lc(f)·g/lc(g) has no higher degree than f, for any factor g. */
export const OVER_POLYNOMIALS: Reading<Poly<unknown>> = {
  precisionFor: ({ polynomial, place }) => Math.floor(degreeInT(polynomial) / place.prime.degree) + 1,

  trailingTest({ polynomial, place, precision }) {
    const leadTimesConstant = polynomial.leadingCoefficient.multiply(polynomial.coefficient(0));
    return (residue) => {
      const constant = place.represent(place.ring(precision).polynomials.constant(residue)).coefficient(0);
      return !constant.isZero() && leadTimesConstant.remainder(constant).isZero();
    };
  },

  candidate({ polynomial, place, precision, factors }, indices) {
    const lead = place.reduce(polynomial.slice(polynomial.degree), precision);
    return primitivePart(place.represent(lead.ring.product(indices.map((i) => factors[i])).multiply(lead)));
  },
};
