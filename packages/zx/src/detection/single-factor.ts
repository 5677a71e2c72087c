import type { EarlyDetector } from '@polyfactor/core';
import { testFactors, testWhileLifting } from './factor-testing.js';
import { search, SUBSETS } from './heuristics/search.js';
import { rationalTrial } from './trial.js';
import { twoFactorPrecision } from './two-factor-bound.js';

const SINGLES = { size: 1, degree: Infinity, subsets: Infinity };

/** On the way it finds only the factors that stay irreducible modulo p. At the two-factor lifting bound it tests all subsets. */
export const singleFactor: EarlyDetector = {
  role: 'earlyDetector',
  name: 'single-factor',
  description: 'Tests each p-adic factor by rational reconstruction after every lifting step',
  citation:
    'Collins and Encarnación, Improved Techniques for Factoring Univariate Polynomials, §3, after Wang',
  parameters: { subsets: SUBSETS },
  detect(problem, run, parameters) {
    testWhileLifting(
      problem,
      (f) => twoFactorPrecision(f, problem.place.prime),
      () => testFactors(problem, rationalTrial, SINGLES, run),
    );
    run.emit('detection:stopped', { reason: search(problem, () => () => SINGLES, parameters, run) });
  },
};
