import { type LocalFactorization, log2, type Recombiner } from '@polyfactor/core';
import { reconstructionPrecision, log2RootBound, precisionFor } from '../bounds.js';
import { candidateFactor, isPossibleConstantTerm } from './candidate.js';
import { type Reading, searchSubsets } from './subset-search.js';

/**
 * Zassenhaus's bound: coefficients of lc(f)·g/lc(g) are at most |lc(f)|·(1 + ρ)^(deg g), with ρ a bound on the roots.
 * It is far below Mignotte's when the roots are large and alike. Unlike that, it needs the highest degree of any subset,
 * since the trailing-coefficient test also sees those whose complement is read.
 */
function precisionByRoots({ polynomial: f, factors, place }: LocalFactorization, degree: number): number {
  const larger = factors.map((u) => u.degree).sort((a, b) => b - a);
  const highest = larger.slice(0, factors.length >> 1).reduce((sum, d) => sum + d, 0);
  const bitsPerDegree = Math.log2(1 + 2 ** log2RootBound(f));
  return precisionFor(
    place.prime,
    log2(f.leadingCoefficient) + Math.max(degree, highest) * bitsPerDegree + 1.01,
  );
}

const OVER_INTEGERS: Reading<bigint> = {
  precisionFor: (problem, degree) =>
    Math.min(reconstructionPrecision(problem, degree), precisionByRoots(problem, degree)),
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
