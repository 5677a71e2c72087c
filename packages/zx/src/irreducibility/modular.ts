// Irreducibility in Z[x] from images modulo primes: by their degrees if these suffice, and else by lifting them.
import { DegreeSet, type Poly, type Proof, type Run } from '@polyfactor/core';
import { degreesOf } from '../finite-field/degree-parts.js';
import { liftAndRecombine } from '../integer/hensel.js';
import { PadicFactorization } from '../integer/local-factorization.js';
import { choosePrime, type PrimeChoice, type PrimeSearch } from '../integer/prime-selection.js';
import { degreesInKernel, factorInKernel } from '../shortcuts/in-kernel.js';
import { DegreeEvidence } from './degree-evidence.js';
import { type Finding, leastFactor, properFactor } from './finding.js';

/** Up to this degree, the degrees modulo a small prime take one kernel call, and far less time than a lift. */
const KERNEL_DEGREE = 64;
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n];
/** How many of them are compared. That settles most polynomials whose Galois group is the symmetric one. */
const USABLE_PRIMES = 6;

/** What the steps of one test share. */
export interface Context {
  readonly variable: string;
  readonly search: PrimeSearch;
  readonly run: Run;
}

/** A proof from primes that are small enough for a reader to check, if one is quick to find. */
export function bySmallPrimes(f: Poly<bigint>, { variable, run }: Context): Proof | undefined {
  if (!run.skipsRoles || f.degree > KERNEL_DEGREE) return undefined;
  const evidence = new DegreeEvidence(variable, f.degree);
  let usable = 0;
  for (const prime of SMALL_PRIMES) {
    const degrees = degreesInKernel(f, prime);
    run.emit('prime:tried', {
      prime: Number(prime),
      usable: degrees !== undefined,
      factors: degrees?.length,
    });
    const proof = degrees && evidence.add({ prime: Number(prime), degrees });
    if (proof || (degrees && ++usable === USABLE_PRIMES)) return proof;
  }
  return undefined;
}

function recombination(prime: bigint, degrees: readonly number[], by: string, variable: string): Proof {
  const image = { prime: Number(prime), degrees: degrees.toSorted((a, b) => a - b) };
  return degrees.length === 1
    ? { kind: 'degrees', variable, images: [image] }
    : { kind: 'recombination', ...image, by };
}

function byDegrees({ place, pattern, others }: PrimeChoice, evidence: DegreeEvidence): Proof | undefined {
  const images = [
    { place, degrees: pattern.degrees },
    ...others.map((o) => ({ ...o, degrees: degreesOf(o.parts) })),
  ];
  for (const { place, degrees } of images) {
    const proof = evidence.add({ prime: Number(place.prime), degrees });
    if (proof) return proof;
  }
  return undefined;
}

/** Ends a recombination at its first factor. */
class Found extends Error {}

/**
 * For a primitive square-free f with f(0) ≠ 0.
 * @param step a number that is known to divide the degree of every factor
 */
export function byLifting(
  f: Poly<bigint>,
  step: number,
  { variable, search, run }: Context,
): Finding<bigint> {
  const { degree } = f;
  let proof: Proof | undefined;
  const chosen = (prime: bigint, degrees: readonly number[]): void => {
    proof = recombination(prime, degrees, 'zassenhaus', variable);
  };
  const quick = run.skipsRoles ? factorInKernel(f, step, run, chosen) : undefined;
  if (quick && proof) return quick.length > 1 ? leastFactor(quick) : proof;

  const choice = run.stage('prime-selection', { degree }, () =>
    choosePrime(f, DegreeSet.upTo(degree, step), search, run),
  );
  if (choice.degrees.provesIrreducible(degree))
    return byDegrees(choice, new DegreeEvidence(variable, degree)) ?? { kind: 'factorization' };
  const problem = new PadicFactorization(f, choice, run, (found) => {
    if (found.degree < degree) throw new Found();
  });
  try {
    return recombination(
      choice.place.prime,
      choice.pattern.degrees,
      liftAndRecombine(problem, run),
      variable,
    );
  } catch (error) {
    if (error instanceof Found) return properFactor(problem.found[0]);
    throw error;
  }
}
