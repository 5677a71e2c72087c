import type { LeadingCoeffDistributor } from '@polyfactor/core';

/** It never fails and factors nothing, but the polynomial to lift is multiplied by a power of its leading coefficient. */
export const impose: LeadingCoeffDistributor = {
  role: 'leadingCoeffDistributor',
  name: 'impose',
  description: 'Gives every factor the whole leading coefficient, and takes primitive parts after the lift',
  citation: 'Musser, Multivariate Polynomial Factorization (1975)',
  distribute: ({ factors, leadingCoefficient }) => factors.map(() => leadingCoefficient),
};
