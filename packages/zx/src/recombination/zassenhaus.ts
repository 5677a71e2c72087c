import type { Recombiner } from '@polyfactor/core';
import { reconstructionPrecision } from '../bounds.js';
import { candidateFactor, isPossibleConstantTerm } from './candidate.js';
import { type Reading, searchSubsets } from './subset-search.js';

const OVER_INTEGERS: Reading<bigint> = {
  precisionFor: reconstructionPrecision,
  trailingTest({ polynomial, modulus }) {
    const leadTimesConstant = polynomial.leadingCoefficient * polynomial.coefficient(0);
    return (residue) => isPossibleConstantTerm(residue, modulus, leadTimesConstant);
  },
  candidate: candidateFactor,
};

export const zassenhaus: Recombiner = {
  role: 'recombiner',
  name: 'zassenhaus',
  description: 'Tries subsets of the p-adic factors, pruned by degree and by trailing coefficient',
  citation: 'Zassenhaus, On Hensel factorization I, 1969',
  recombine: (problem, run) => searchSubsets(problem, OVER_INTEGERS, run),
};
