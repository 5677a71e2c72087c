import type { Lifter } from '@polyfactor/core';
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

export function chooseLifter(): string {
  return quadraticTree.name;
}
