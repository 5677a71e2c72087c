import type { EventData, LocalFactorization, Run } from '@polyfactor/core';
import { isPossibleConstantTerm } from './candidate.js';

/** Subsets between two looks at the clock. */
const DEADLINE_INTERVAL = 1024;

/** Steps to the next subset of {0 … n−1} in lexicographic order. Returns the first changed place, or −1. */
function advance(subset: number[], n: number): number {
  let place = subset.length - 1;
  while (place >= 0 && subset[place] === n - subset.length + place) place--;
  if (place >= 0) for (let i = place, next = subset[place] + 1; i < subset.length; i++) subset[i] = next++;
  return place;
}

/**
 * The subsets of `size` p-adic factors that pass the degree test and the trailing-coefficient test, in
 * lexicographic order from the first index `from` on. Neighbours share the product of their common start.
 * The problem must not change while the generator is in use.
 */
export function* plausibleSubsets(
  problem: LocalFactorization,
  size: number,
  from: number,
  counts: EventData['subsets:tested'],
  run: Run,
): Generator<readonly number[]> {
  const { polynomial, factors, modulus, degrees } = problem;
  if (from + size > factors.length) return;
  const constants = factors.map((factor) => factor.coefficient(0));
  const leadTimesConstant = polynomial.leadingCoefficient * polynomial.coefficient(0);
  const subset = Array.from({ length: size }, (_, i) => from + i);
  const products = [polynomial.leadingCoefficient % modulus];
  for (let changed = 0, known = 0; changed >= 0; changed = advance(subset, factors.length)) {
    // A half and its complement stand for the same split.
    if (2 * size === factors.length && subset[0] > 0) return;
    if (++counts.subsets % DEADLINE_INTERVAL === 0) run.deadline.check();
    known = Math.min(known, changed);
    if (!degrees.has(subset.reduce((sum, i) => sum + factors[i].degree, 0))) continue;
    counts.trailingTests++;
    for (; known < size; known++)
      products[known + 1] = (products[known] * constants[subset[known]]) % modulus;
    if (isPossibleConstantTerm(products[size], modulus, leadTimesConstant)) yield [...subset];
  }
}
