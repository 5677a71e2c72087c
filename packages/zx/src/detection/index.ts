import { type EarlyDetector, type LocalFactorization, log2 } from '@polyfactor/core';
import { heuristic1, heuristic2, heuristic3 } from './heuristics/index.js';
import { noDetection } from './none.js';
import { pairs } from './pairs.js';
import { singleFactor } from './single-factor.js';

export const EARLY_DETECTORS: readonly EarlyDetector[] = [
  noDetection,
  singleFactor,
  pairs,
  heuristic1,
  heuristic2,
  heuristic3,
];

/**
 * A recombiner lifts past the whole leading coefficient, whereas early detection stops at about twice one factor's.
 * That repays the tests when the coefficient is long and the true factors are many. Each has one root modulo p on average.
 */
export function chooseEarlyDetector({ polynomial, factors }: LocalFactorization): string {
  const roots = factors.filter(({ degree }) => degree === 1).length;
  const hasManyFactors = factors.length >= 11 && polynomial.degree <= 5 * factors.length && roots >= 3;
  if (!hasManyFactors || log2(polynomial.leadingCoefficient) < 3000) return noDetection.name;
  // Should the guess be wrong, as with a Swinnerton-Dyer factor, the recombiner soon takes over.
  return `${heuristic1.name}:subsets=1000`;
}
