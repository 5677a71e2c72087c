import {
  type DegreePart,
  type DegreePattern,
  DegreeSet,
  type Place,
  type Poly,
  primePlace,
  primesFrom,
  type Run,
  perRun,
} from '@polyfactor/core';
import { log2FactorBound, log2Norm } from '../bounds.js';
import { patternOf } from '../finite-field/degree-parts.js';

/** The most usable primes that are ever compared unasked. Degree sets seldom shrink after these. */
const MOST_PRIMES = 7;
/** The share of the work ahead that may go into looking for a better prime. */
const SEARCH_SHARE = 0.25;

/**
 * Up to each degree, a prime whose first, second or fourth power nearly fills a p-adic digit. To start there spares steps of the
 * lift and most unusable primes, which at such degrees cost more than the longer Frobenius map.
 */
const LARGE_STARTS = [
  { degree: 12, prime: 8_380_037 },
  { degree: 32, prime: 2657 },
  { degree: 32, prime: 41 },
] as const;

/** Which primes to compare: `count` usable ones from `first` on. Where either is 0, it is chosen to suit f. */
export interface PrimeSearch {
  readonly first: number;
  readonly count: number;
}

/** A prime modulo which f keeps its degree and stays square-free. */
export interface PrimeTrial<E = bigint> {
  readonly place: Place<E>;
  readonly pattern: DegreePattern<E>;
}

export interface PrimeChoice<E = bigint> extends PrimeTrial<E> {
  /** The degrees that every prime tried allows. */
  readonly degrees: DegreeSet;
  /** The distinct-degree factorizations modulo the usable primes that were not chosen. */
  readonly others: readonly { readonly place: Place<E>; readonly parts: readonly DegreePart<E>[] }[];
}

/** The degree pattern of f modulo a prime, if that keeps its degree and stays square-free. */
export function tryPlace<E>(f: Poly<E>, place: Place<E>, run: Run): PrimeTrial<E> | undefined {
  const polynomial = place.reduce(f, 1).monic();
  if (polynomial.degree < f.degree || polynomial.gcd(polynomial.derivative(), run.deadline).degree > 0)
    return undefined;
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
  const lifting = 40 * r + 0.015 * n * (log2Norm(f) / 4 + 4 * r + 60) * Math.log2(2 * r) * Math.log2(2 * n);
  const lattice = 0.002 * r ** 4;
  return Math.min(MOST_PRIMES, 1 + Math.floor((SEARCH_SHARE * (lifting + lattice)) / pattern));
}

/** One prime that was looked at, by the order of its residue field, and what came of it. */
export type Attempt<Trial> = readonly [order: bigint, trial: Trial | undefined];

/**
 * Finds a prime with few modular factors for a square-free polynomial of this degree. The degree of a true factor is a
 * sum of modular degrees for every prime, so each prime also narrows `degrees`, and may prove irreducibility (Musser).
 * @param wanted how many usable primes to compare, given the best so far
 * @param boundBits what `prime:chosen` reports under that name
 */
export function bestPrime<E, Trial extends PrimeTrial<E>>(
  attempts: Iterator<Attempt<Trial>, never>,
  degree: number,
  degrees: DegreeSet,
  wanted: (best: Trial) => number,
  run: Run,
  boundBits?: (chosen: Trial) => number,
): Trial & PrimeChoice<E> {
  let best: Trial | undefined;
  for (const trials: Trial[] = []; ; run.deadline.check()) {
    const [order, trial] = attempts.next().value;
    run.emit('prime:tried', {
      prime: Number(order),
      usable: trial !== undefined,
      factors: trial?.pattern.degrees.length,
      degrees: trial?.pattern.degrees,
    });
    if (!trial) continue;
    degrees = degrees.intersect(DegreeSet.ofSums(trial.pattern.degrees));
    if (!best || trial.pattern.degrees.length < best.pattern.degrees.length) best = trial;
    if (trials.push(trial) >= wanted(best) || degrees.provesIrreducible(degree)) {
      run.emit('prime:chosen', {
        prime: Number(best.place.residueField.order),
        degrees: best.pattern.degrees,
        boundBits: boundBits?.(best),
      });
      const others = trials
        .filter((other) => other !== best)
        .map(({ place, pattern }) => ({ place, parts: pattern.parts }));
      return { ...best, degrees, others };
    }
  }
}

/** Its square is below the size of f, so that a lifter that is under study has work on the smallest input. */
function firstPrime(f: Poly<bigint>): number {
  const starts = LARGE_STARTS.filter(({ degree }) => f.degree <= degree);
  return starts.find(({ prime }) => 2 * Math.log2(prime) < log2Norm(f))?.prime ?? 2;
}

/** The places that a run has met. Its smaller problems mostly meet the same ones. */
const placesOf = perRun(() => new Map<bigint, Place<bigint>>());

/** The choice depends on f alone, so all strategies meet the same prime. */
export function choosePrime(f: Poly<bigint>, degrees: DegreeSet, search: PrimeSearch, run: Run): PrimeChoice {
  const places = placesOf(run);
  function* attempts(): Generator<Attempt<PrimeTrial>, never> {
    for (const primes = primesFrom(BigInt(search.first || firstPrime(f))); ;) {
      const prime = primes.next().value;
      const place = places.get(prime) ?? primePlace(prime);
      places.set(prime, place);
      yield [prime, f.leadingCoefficient % prime === 0n ? undefined : tryPlace(f, place, run)];
    }
  }
  const wanted = ({ pattern }: PrimeTrial): number =>
    search.count || primesWorthTrying(f, pattern.degrees.length);
  const boundBits = (): number => Math.ceil(log2FactorBound(f, f.degree >> 1) + 1);
  return bestPrime<bigint, PrimeTrial>(attempts(), f.degree, degrees, wanted, run, boundBits);
}
