import type { EarlyDetector } from '@polyfactor/core';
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

export function chooseEarlyDetector(): string {
  return noDetection.name;
}
