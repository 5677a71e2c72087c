import type { LeadingCoeffDistributor } from '@polyfactor/core';
import { constantLike } from '../terms/structure.js';
import { shareOf, shares } from './shares.js';

/** Over a finite field, polynomials on a line take the place of the integers at a point. */
export const wang: LeadingCoeffDistributor = {
  role: 'leadingCoeffDistributor',
  name: 'wang',
  description:
    'Factors the leading coefficient, and knows each factor by a distinct prime divisor of its image',
  citation: 'Wang, An Improved Multivariate Polynomial Factoring Algorithm (1978)',
  supports: ({ images }) => images.kind === 'values',
  distribute(problem) {
    const { polynomial, images } = problem;
    const { unit, factors } = problem.factoredLead();
    const powers = factors.map(({ factor, multiplicity }) => ({
      factor: images.imageOf(factor),
      multiplicity,
    }));
    const rows = shares(images, powers, images.imageOf(constantLike(polynomial, unit)));
    return rows?.map((exponents) => shareOf(polynomial, factors, exponents));
  },
};
