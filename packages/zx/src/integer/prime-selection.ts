import {
  type DegreePart,
  type DegreePattern,
  DegreeSet,
  type Place,
  type Poly,
  primePlace,
  primesFrom,
  type Run,
} from '@polyfactor/core';
import { log2Norm } from '../bounds.js';
import { patternOf } from '../finite-field/degree-parts.js';

/** The most usable primes that are ever compared unasked. Degree sets seldom shrink after these. */
const MOST_PRIMES = 7;
/** The share of the work ahead that may go into looking for a better prime. */
const SEARCH_SHARE = 0.25;

/** Which primes to compare: `count` usable ones from `first` on, or as many as pay when `count` is 0. */
export interface PrimeSearch {
  readonly first: number;
  readonly count: number;
}

/** A prime modulo which f keeps its degree and stays square-free. */
export interface PrimeTrial {
  readonly place: Place<bigint>;
  readonly pattern: DegreePattern<bigint>;
}

export interface PrimeChoice extends PrimeTrial {
  /** The degrees that every prime tried allows. */
  readonly degrees: DegreeSet;
  /** The distinct-degree factorizations modulo the usable primes that were not chosen. */
  readonly others: readonly (readonly DegreePart<bigint>[])[];
}

/** The degree pattern of f modulo a prime, if that keeps its degree and stays square-free. */
export function tryPrime(f: Poly<bigint>, prime: bigint, run: Run): PrimeTrial | undefined {
  if (f.leadingCoefficient % prime === 0n) return undefined;
  const place = primePlace(prime);
  const polynomial = place.reduce(f, 1).monic();
  if (polynomial.gcd(polynomial.derivative(), run.deadline).degree > 0) return undefined;
  const problem = { field: place.residueField, polynomial };
  const { strategy, parameters } = run.choose('modularFactorer', problem);
  const stage = <T>(body: () => T): T =>
    run.stage('modular-factoring', { strategy: strategy.name, degree: f.degree }, body);
  return stage(() => {
    const pattern = strategy.pattern?.(problem, run, parameters);
    if (pattern) {
      const { degrees, parts } = pattern;
      return { place, pattern: { degrees, parts, split: () => stage(() => pattern.split()) } };
    }
    const parts = strategy.factor(problem, run, parameters).map((u) => ({ product: u, degree: u.degree }));
    return { place, pattern: patternOf(parts, ({ product }) => [product]) };
  });
}

/** How many degree patterns the lifting and recombining of r factors are worth, by their times in microseconds. */
function primesWorthTrying(f: Poly<bigint>, r: number): number {
  const n = f.degree;
  const pattern = 40 + 3 * n + 0.02 * n * n;
  const lifting = 100 * r + 0.015 * n * (log2Norm(f) / 4 + 4 * r + 60) * Math.log2(2 * r) * Math.log2(2 * n);
  const lattice = 0.002 * r ** 4;
  return Math.min(MOST_PRIMES, 1 + Math.floor((SEARCH_SHARE * (lifting + lattice)) / pattern));
}

/**
 * Finds a prime with few modular factors for a square-free f. The degree of a true factor is a sum of modular
 * degrees for every prime, so each prime also narrows `degrees`, and may prove f irreducible (Musser).
 * The choice depends on f alone, so all strategies meet the same prime.
 */
export function choosePrime(f: Poly<bigint>, degrees: DegreeSet, search: PrimeSearch, run: Run): PrimeChoice {
  let best: PrimeTrial | undefined;
  const trials: PrimeTrial[] = [];
  for (const primes = primesFrom(BigInt(search.first)); ; run.deadline.check()) {
    const prime = primes.next().value;
    const trial = tryPrime(f, prime, run);
    run.emit('prime:tried', {
      prime: Number(prime),
      usable: trial !== undefined,
      factors: trial?.pattern.degrees.length,
    });
    if (!trial) continue;
    degrees = degrees.intersect(DegreeSet.ofSums(trial.pattern.degrees));
    if (!best || trial.pattern.degrees.length < best.pattern.degrees.length) best = trial;
    const wanted = search.count || primesWorthTrying(f, best.pattern.degrees.length);
    if (trials.push(trial) >= wanted || degrees.provesIrreducible(f.degree)) {
      run.emit('prime:chosen', { prime: Number(best.place.prime), degrees: best.pattern.degrees });
      const others = trials.filter((other) => other !== best).map(({ pattern }) => pattern.parts);
      return { ...best, degrees, others };
    }
  }
}
