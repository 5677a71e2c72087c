import { type EventData, type LocalFactorization, type Run, tabulate } from '@polyfactor/core';

/** Subsets between two looks at the clock. */
const DEADLINE_INTERVAL = 256;

/** Steps to the next subset of {0 … n−1} in lexicographic order. Returns the first changed place, or −1. */
function advance(subset: number[], n: number): number {
  let place = subset.length - 1;
  while (place >= 0 && subset[place] === n - subset.length + place) place--;
  if (place >= 0) for (let i = place, next = subset[place] + 1; i < subset.length; i++) subset[i] = next++;
  return place;
}

/** What a subset must pass, besides the degree set, to be worth a product of polynomials. */
export interface Screen<E> {
  /** The highest degree of a product. */
  readonly degree: number;
  /** Whether a subset also stands for its complement. Of two halves, only the first is then taken. */
  readonly withComplements: boolean;
  /** The trailing-coefficient test. It is given the product of `scale` and the subset's constant terms. */
  readonly passes: (residue: E) => boolean;
  /** An element of the ring at the present precision. */
  readonly scale: E;
}

/**
 * The subsets of `counts.size` p-adic factors that pass the degree test and the trailing-coefficient test, in
 * lexicographic order from the first index `from` on. Neighbours share the product of their common start.
 * The problem must not change while the generator is in use.
 */
export function* plausibleSubsets<E>(
  problem: LocalFactorization<E>,
  screen: Screen<E>,
  from: number,
  counts: EventData['subsets:tested'],
  run: Run,
): Generator<readonly number[]> {
  const { factors, degrees } = problem;
  const ring = problem.place.ring(problem.precision);
  const { size } = counts;
  if (from + size > factors.length) return;
  const constants = factors.map((factor) => factor.coefficient(0));
  const subset = tabulate(size, (i) => from + i);
  const products = [screen.scale];
  for (let changed = 0, known = 0; changed >= 0; changed = advance(subset, factors.length)) {
    if (screen.withComplements && 2 * size === factors.length && subset[0] > 0) return;
    if (++counts.subsets % DEADLINE_INTERVAL === 0) run.deadline.check();
    known = Math.min(known, changed);
    const degree = subset.reduce((sum, i) => sum + factors[i].degree, 0);
    if (degree > screen.degree || !degrees.has(degree)) continue;
    counts.trailingTests++;
    for (; known < size; known++)
      products[known + 1] = ring.multiply(products[known], constants[subset[known]]);
    if (screen.passes(products[size])) yield [...subset];
  }
}
