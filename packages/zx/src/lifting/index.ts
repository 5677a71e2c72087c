import type { Lifter, LiftProblem } from '@polyfactor/core';
import { collinsEncarnacion } from './collins-encarnacion.js';
import { quadraticParallel } from './quadratic-parallel.js';
import { quadraticTree } from './quadratic-tree.js';
import { quadratic } from './quadratic.js';
import { wangLinear } from './wang-linear.js';

export const LIFTERS: readonly Lifter[] = [
  quadratic,
  quadraticParallel,
  quadraticTree,
  wangLinear,
  collinsEncarnacion,
];

/**
 * A linear step has the least overhead, and the tree the least arithmetic. From 4 to 20 words the linear lifter is up
 * to 1.5 times as fast, until the degree passes 100 or the factors 24, or its digits are too large for the kernel.
 */
export function chooseLifter(problem: LiftProblem<unknown>): string {
  const { place, polynomial, factors, firstTarget = Infinity } = problem;
  const words = firstTarget / place.wordPrecision;
  const isSmall = polynomial.degree <= 100 && factors.length <= 24;
  return words > 3 && words <= 20 && isSmall && place.digits ? collinsEncarnacion.name : quadraticTree.name;
}
