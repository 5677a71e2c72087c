import type { EarlyDetector } from '@polyfactor/core';
import { testFactors, testWhileLifting } from './factor-testing.js';
import { rationalTrial } from './trial.js';
import { twoFactorPrecision } from './two-factor-bound.js';

const SINGLES = { size: 1, degree: Infinity, subsets: Infinity };

/** It finds only the factors that stay irreducible modulo p, and stops at the two-factor lifting bound. */
export const singleFactor: EarlyDetector = {
  role: 'earlyDetector',
  name: 'single-factor',
  description: 'Tests each p-adic factor by rational reconstruction after every lifting step',
  citation:
    'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §3, after Wang',
  detect: (problem, run) =>
    testWhileLifting(
      problem,
      (f) => twoFactorPrecision(f, problem.place.prime),
      () => testFactors(problem, rationalTrial, SINGLES, run),
    ),
};
