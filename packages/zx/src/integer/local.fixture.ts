import { DegreeSet, type Poly, type Run, standaloneRun } from '@polyfactor/core';
import { cantorZassenhaus } from '../finite-field/cantor-zassenhaus.js';
import { quadraticTree } from '../lifting/quadratic-tree.js';
import { announcer } from './announce.js';
import { PadicFactorization } from './local-factorization.js';
import { choosePrime } from './prime-selection.js';

/** A primitive square-free f with f(0) ≠ 0, factored modulo the first usable prime from `prime` on. */
export function localProblem(f: Poly<bigint>, prime: bigint | number = 3, lifter = quadraticTree) {
  const strategies = { modularFactorer: cantorZassenhaus, lifter };
  const run: Run = { ...standaloneRun(), choose: (role) => ({ strategy: strategies[role], parameters: {} }) };
  const anyDegree = DegreeSet.ofSums(new Array(f.degree).fill(1));
  const choice = choosePrime(f, anyDegree, { first: Number(prime), count: 1 }, run);
  const problem = new PadicFactorization(f, choice, run, announcer(run));
  return { problem, run, found: problem.found };
}
