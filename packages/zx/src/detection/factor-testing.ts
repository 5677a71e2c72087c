import type { EventData, LocalFactorization, Poly, Run } from '@polyfactor/core';
import { plausibleSubsets } from '../recombination/subsets.js';
import { factorQuadratic } from './quadratic-formula.js';
import type { Trial } from './trial.js';
import { twoFactorBound } from './two-factor-bound.js';

/** Which products of p-adic factors to test. With a subset, it always holds all of that one's subsets. */
export interface Reach {
  /** The most factors in a product. */
  readonly size: number;
  /** The highest degree of a product. */
  readonly degree: number;
  /** The round is given up rather than go through more subsets than this. */
  readonly subsets: number;
}

/** What a round of testing did. */
export interface Round {
  found: boolean;
  /** Whether it stopped short of its reach, at the limit on subsets. */
  gaveUp: boolean;
  /** The p-adic factors of each divisor that it could not prove irreducible, and so left in. */
  readonly unproved: (readonly Poly<bigint>[])[];
  trailingTests: number;
  divisions: number;
}

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

function leastDegree(factors: readonly Poly<bigint>[], size: number): number {
  const degrees = factors.map(({ degree }) => degree).sort((a, b) => a - b);
  return degrees.slice(0, size).reduce((sum, degree) => sum + degree);
}

/**
 * The irreducible factors of a candidate, should it divide, if they are certain (Collins and Encarnación, §3.3).
 * Past its own two-factor bound, a reducible candidate has a factor that a smaller subset has already shown.
 */
function provedFactors(
  problem: LocalFactorization,
  candidate: Poly<bigint>,
  members: readonly Poly<bigint>[],
  { unproved }: Round,
): Poly<bigint>[] | undefined {
  if (members.length === 1 || problem.degrees.provesIrreducible(candidate.degree)) return [candidate];
  if (candidate.degree === 2) return factorQuadratic(candidate);
  const holdsDivisor = unproved.some((divisor) => divisor.every((u) => members.includes(u)));
  return !holdsDivisor && problem.modulus > twoFactorBound(candidate) ? [candidate] : undefined;
}

/** Extracts the first true factor among the subsets from `from` on, and returns its first index. */
function findFactor(
  problem: LocalFactorization,
  trial: Trial,
  degree: number,
  from: number,
  counts: EventData['subsets:tested'],
  round: Round,
  run: Run,
): number | undefined {
  const screen = { degree, withComplements: false, scale: 1n, passes: trial.passes };
  for (const subset of plausibleSubsets(problem, screen, from, counts, run)) {
    run.deadline.check();
    const members = subset.map((i) => problem.factors[i]);
    const candidate = trial.candidate(members[0].ring.product(members));
    if (!candidate) continue;
    counts.divisions++;
    const factors = provedFactors(problem, candidate, members, round);
    if (factors && problem.extract(factors)) return subset[0];
    if (!factors && problem.polynomial.divideExactly(candidate)) round.unproved.push(members);
  }
  return undefined;
}

/**
 * Tests single p-adic factors, then pairs, and so on, at the present precision. It extracts what it proves.
 * @param trialFor such as `rationalTrial`. Proofs of irreducibility rest on the promise that a {@link Trial} makes.
 */
export function testFactors(
  problem: LocalFactorization,
  trialFor: (problem: LocalFactorization) => Trial,
  reach: Reach,
  run: Run,
): Round {
  const round: Round = { found: false, gaveUp: false, unproved: [], trailingTests: 0, divisions: 0 };
  const isInReach = (size: number): boolean =>
    size <= reach.size && size < problem.factors.length && leastDegree(problem.factors, size) <= reach.degree;
  return run.stage('factor-testing', { degree: problem.polynomial.degree }, () => {
    let trial: Trial | undefined;
    for (let size = 1, subsets = 0; isInReach(size); size++) {
      subsets += binomial(problem.factors.length, size);
      if (subsets > reach.subsets) return { ...round, gaveUp: true };
      const counts = { size, subsets: 0, trailingTests: 0, divisions: 0 };
      for (let from: number | undefined = 0; from !== undefined && isInReach(size);) {
        from = findFactor(problem, (trial ??= trialFor(problem)), reach.degree, from, counts, round, run);
        if (from !== undefined) [round.found, trial] = [true, undefined];
      }
      round.trailingTests += counts.trailingTests;
      round.divisions += counts.divisions;
      run.emit('subsets:tested', counts);
    }
    return round;
  });
}

/**
 * Takes the lifter's steps towards a target that falls as factors are found, and tests after all but the last.
 * The problem must not be done.
 * @param targetFor the precision to reach for what is left of the polynomial
 */
export function testWhileLifting(
  problem: LocalFactorization,
  targetFor: (f: Poly<bigint>) => number,
  test: () => void,
): void {
  let [rest, target] = [problem.polynomial, targetFor(problem.polynomial)];
  while (!problem.done && problem.precision < target) {
    problem.raise(problem.nextPrecision(target));
    if (problem.precision < target) test();
    if (!problem.done && problem.polynomial !== rest) target = targetFor((rest = problem.polynomial));
  }
}
