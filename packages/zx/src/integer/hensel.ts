import { DegreeSet, PluginError, type Poly, type Run } from '@polyfactor/core';
import { factorInKernel } from '../shortcuts/in-kernel.js';
import { type Announce, announced } from './announce.js';
import { PadicFactorization } from './local-factorization.js';
import { choosePrime, type PrimeSearch } from './prime-selection.js';

/**
 * The irreducible factors of a primitive square-free f with f(0) ≠ 0: factors modulo a prime, lifts, recombines.
 * @param step a number that is known to divide the degree of every factor
 */
export function henselFactors(
  f: Poly<bigint>,
  step: number,
  search: PrimeSearch,
  run: Run,
  announce: Announce,
): Poly<bigint>[] {
  const { degree } = f;
  if (degree === step) return announced([f], announce);
  const quick = run.skipsRoles ? factorInKernel(f, step, run) : undefined;
  if (quick) return announced(quick, announce);
  const multiples = DegreeSet.upTo(degree, step);
  const choice = run.stage('prime-selection', { degree }, () => choosePrime(f, multiples, search, run));
  if (choice.degrees.provesIrreducible(degree)) return announced([f], announce);

  const problem = new PadicFactorization(f, choice, run, announce);
  liftAndRecombine(problem, run);
  return problem.found;
}

/** Has the run's early detector, and then its recombiner, finish the problem. Returns the name of the one that did. */
export function liftAndRecombine(problem: PadicFactorization<bigint>, run: Run): string {
  const { strategy, parameters } = run.choose('earlyDetector', problem);
  run.stage('early-detection', { strategy: strategy.name, degree: problem.polynomial.degree }, () =>
    strategy.detect(problem, run, parameters),
  );
  return problem.done ? strategy.name : recombine(problem, run);
}

/** Has the run's recombiner finish the problem, and returns all the factors. */
export function recombined<E>(problem: PadicFactorization<E>, run: Run): Poly<E>[] {
  if (!problem.done) recombine(problem, run);
  return problem.found;
}

function recombine<E>(problem: PadicFactorization<E>, run: Run): string {
  const { strategy, parameters } = run.choose('recombiner', problem);
  run.stage('recombination', { strategy: strategy.name, degree: problem.polynomial.degree }, () =>
    strategy.recombine(problem, run, parameters),
  );
  if (problem.done) return strategy.name;
  throw new PluginError(`recombiner "${strategy.name}"`, 'returned before it had extracted every factor');
}
