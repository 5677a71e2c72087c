import type { EarlyDetector } from '@polyfactor/core';

export const noDetection: EarlyDetector = {
  role: 'earlyDetector',
  name: 'none',
  description: 'Leaves all factors to the recombiner',
  detect: () => undefined,
};
