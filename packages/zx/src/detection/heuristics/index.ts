import type { EarlyDetector } from '@polyfactor/core';
import { heuristicDetector } from './detector.js';

const citation = 'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §3.6';

/** Supposes that the true factors are of about one height. Testing modulo q catches small ones, such as x − 1. */
export const heuristic1: EarlyDetector = heuristicDetector({
  name: 'heuristic-1',
  description:
    'Tests products of the average size modulo q, and again once factors of equal height would show',
  citation,
  hasBudget: false,
  heuristic: ({ isFirst, isLikely, averageSize }) =>
    isFirst || isLikely ? { size: averageSize } : undefined,
});

/** Supposes that some true factor has more than its share of the modular factors. */
export const heuristic2: EarlyDetector = heuristicDetector({
  name: 'heuristic-2',
  description: 'Tests products of up to two more than the average size at every level, within a budget',
  citation,
  heuristic: ({ isWithinBudget, isFirstLikely, averageSize }) =>
    isWithinBudget || isFirstLikely ? { size: averageSize + 2 } : undefined,
});

/** Supposes that the length of a true factor's coefficients is in proportion to its degree. */
export const heuristic3: EarlyDetector = heuristicDetector({
  name: 'heuristic-3',
  description: 'Tests products of a degree that grows with the precision, within a budget',
  citation,
  heuristic: ({ isWithinBudget, isFirstLikely, proportionalDegree }) =>
    isWithinBudget || isFirstLikely ? { degree: proportionalDegree } : undefined,
});
