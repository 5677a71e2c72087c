import type { EarlyDetector } from '@polyfactor/core';
import { noDetection } from './none.js';

export const EARLY_DETECTORS: readonly EarlyDetector[] = [noDetection];

export function chooseEarlyDetector(): string {
  return noDetection.name;
}
