import type { LocalFactorization, Recombiner } from '@polyfactor/core';
import { knapsackAllCoefficients } from './knapsack-all-coefficients.js';
import { knapsackTraces } from './knapsack-traces.js';
import { knapsack } from './knapsack/index.js';
import { zassenhaus } from './zassenhaus.js';

export const RECOMBINERS: readonly Recombiner[] = [
  zassenhaus,
  knapsack,
  knapsackAllCoefficients,
  knapsackTraces,
];

export function chooseRecombiner(problem: LocalFactorization<unknown>): string {
  return problem.factors.length <= 6 && problem.polynomial.degree <= 60 ? zassenhaus.name : knapsack.name;
}
