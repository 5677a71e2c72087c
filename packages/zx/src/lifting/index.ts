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
 * to 1.5 times as fast, until the degree passes 100, or its digits are too large for the kernel.
 */
export function chooseLifter({ place, polynomial, firstTarget = Infinity }: LiftProblem<unknown>): string {
  const words = firstTarget / place.wordPrecision;
  const isLinearFaster = words > 3 && words <= 20 && polynomial.degree <= 100 && place.digits !== undefined;
  return isLinearFaster ? collinsEncarnacion.name : quadraticTree.name;
}
