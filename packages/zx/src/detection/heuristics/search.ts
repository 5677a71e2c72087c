import {
  type Arguments,
  type EarlyDetector,
  type EventData,
  type LocalFactorization,
  log2,
  type Run,
} from '@polyfactor/core';
import { estimateFactorCount, roundToEven } from '../factor-count.js';
import { type Reach, testFactors } from '../factor-testing.js';
import { factorQuadratic } from '../quadratic-formula.js';
import { rationalTrial } from '../trial.js';
import { twoFactorPrecision } from '../two-factor-bound.js';
import { WorkLedger } from './work.js';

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

/** Which products to test at a level, if any. */
export type Heuristic = (level: Level) => Partial<Pick<Reach, 'size' | 'degree'>> | undefined;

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

/** Lifts and tests until one of the three conditions of §3.5 holds, or the subsets grow too many. */
function search(
  problem: LocalFactorization,
  heuristic: Heuristic,
  parameters: Arguments,
  run: Run,
): EventData['detection:stopped']['reason'] {
  const { place } = problem;
  const everything = { size: Infinity, degree: Infinity, subsets: Number(parameters.subsets) };
  const ledger = new WorkLedger(Number(parameters.share ?? Infinity));
  let nextLevel: ReturnType<typeof levels> | undefined;
  while (!problem.done) {
    const rest = problem.polynomial;
    if (rest.degree === 2 && problem.extract(factorQuadratic(rest))) return 'quadratic';
    nextLevel ??= levels(problem, Number(parameters.primes), run);
    const target = twoFactorPrecision(rest, place.prime);
    // Past the bound, more digits help only when a divisor was found that they would prove irreducible.
    for (let isStuck = false; problem.polynomial === rest;) {
      if (problem.precision < target || isStuck) {
        const step = problem.nextPrecision(isStuck ? problem.precision + place.wordPrecision : target);
        ledger.lift(problem, Math.max(step, Math.min(place.wordPrecision, target)));
      }
      const isExhaustive = problem.precision >= target;
      const reach = isExhaustive ? {} : heuristic(nextLevel(ledger.isWithinBudget));
      if (!reach) continue;
      const round = testFactors(problem, rationalTrial, { ...everything, ...reach }, run);
      ledger.charge(problem, round);
      if (round.gaveUp) return 'too many subsets';
      isStuck = isExhaustive && round.unproved.length > 0;
      const isSettled = isExhaustive && !isStuck && !problem.done;
      // All subsets of what is left have failed, which is a proof if its own bound is passed too.
      if (isSettled && problem.precision >= twoFactorPrecision(problem.polynomial, place.prime)) {
        if (problem.polynomial.degree > 2 && problem.extract([problem.polynomial])) return 'bound';
      }
    }
  }
  return 'degrees';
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
const SUBSETS = {
  description: 'The most subsets at one level; with more, the recombiner takes over',
  default: 2 ** 15,
  minimum: 0,
};

/**
 * The early detector of Collins and Encarnación's §3, under a heuristic that says what to test at each level.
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
      run.emit('detection:stopped', { reason: search(problem, heuristic, parameters, run) });
    },
  };
}
