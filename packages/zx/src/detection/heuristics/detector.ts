import { type EarlyDetector, type LocalFactorization, log2, type Run } from '@polyfactor/core';
import { estimateFactorCount, roundToEven } from '../factor-count.js';
import type { Reach } from '../factor-testing.js';
import { type Plan, search, SUBSETS } from './search.js';

/** What a heuristic knows after a lifting step. The polynomial C is the one that the search began with. */
export interface Level {
  /** Whether the modulus is q, the highest power of p in a word. */
  readonly isFirst: boolean;
  /** Whether the modulus is past 2·‖C‖^(2/f), where f factors of equal height would show. */
  readonly isLikely: boolean;
  /** Whether this is the first level that is likely. */
  readonly isFirstLikely: boolean;
  /** Whether failed testing has so far cost at most its share of the lifting. */
  readonly isWithinBudget: boolean;
  /** s = r/f, the estimate of the modular factors in a true factor. */
  readonly averageSize: number;
  /** (j/k)·deg C at the modulus q^j, for the least k with q^k ≥ 2·‖C‖². */
  readonly proportionalDegree: number;
}

/** Which products to test at a level, if any. It may read the problem, but must not raise it or extract from it. */
export type Heuristic = (
  level: Level,
  problem: LocalFactorization,
  run: Run,
) => Partial<Pick<Reach, 'size' | 'degree'>> | undefined;

/** Returns the function that describes each level in turn. */
function levels(problem: LocalFactorization, primes: number, run: Run): (isWithinBudget: boolean) => Level {
  const { polynomial, factors, place } = problem;
  const estimate = run.stage('factor-count', {}, () => estimateFactorCount(polynomial, primes, run.deadline));
  run.emit('factors:estimated', { estimate, primes });
  const f = Math.max(2, estimate);
  const heightBits = polynomial.coefficients().reduce((most, c) => Math.max(most, log2(c)), 0);
  const k = Math.ceil((2 * heightBits + 1) / (place.wordPrecision * log2(place.prime)));
  let previous: Level | undefined;
  return (isWithinBudget) => {
    const isLikely = log2(problem.modulus) > 1 + (2 * heightBits) / f;
    return (previous = {
      isFirst: !previous,
      isLikely,
      isFirstLikely: isLikely && !previous?.isLikely,
      isWithinBudget,
      averageSize: Math.max(1, roundToEven(factors.length / f)),
      proportionalDegree: (problem.precision / place.wordPrecision / k) * polynomial.degree,
    });
  };
}

/** What tells one detector of this kind from another. */
export interface HeuristicDefinition extends Pick<EarlyDetector, 'name' | 'description' | 'citation'> {
  readonly heuristic: Heuristic;
  /** Whether the heuristic heeds `isWithinBudget`. By default it does, and the detector has the parameter `share`. */
  readonly hasBudget?: boolean;
}

const PRIMES = {
  description: 'Primes for the estimate of the factors',
  default: 25,
  integer: true,
  minimum: 1,
};
const SHARE = {
  description: 'The work that failed tests may take, over that of lifting',
  default: 0.25,
  minimum: 0,
};

/**
 * The early detector of Collins and Encarnación's §3, under a heuristic that says what to test at each level.
 * The heuristic decides only how soon factors are found: at the two-factor bound all subsets are tested.
 *
 * @example
 * heuristicDetector({ name: 'triples', heuristic: ({ isWithinBudget }) => (isWithinBudget ? { size: 3 } : undefined) });
 */
export function heuristicDetector({
  heuristic,
  hasBudget = true,
  ...labels
}: HeuristicDefinition): EarlyDetector {
  return {
    role: 'earlyDetector',
    ...labels,
    parameters: { primes: PRIMES, ...(hasBudget && { share: SHARE }), subsets: SUBSETS },
    detect(problem, run, parameters) {
      const makePlan = (): Plan => {
        const nextLevel = levels(problem, Number(parameters.primes), run);
        return (isWithinBudget) => heuristic(nextLevel(isWithinBudget), problem, run);
      };
      run.emit('detection:stopped', { reason: search(problem, makePlan, parameters, run) });
    },
  };
}
