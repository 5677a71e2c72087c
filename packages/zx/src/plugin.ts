import type { LocalFactorization, Plugin } from '@polyfactor/core';
import { noDetection } from './detection/none.js';
import {
  cantorZassenhaus,
  chooseModularFactorer,
  finiteFieldMethod,
  kaltofenShoup,
} from './finite-field/index.js';
import { henselMethod } from './integer/method.js';
import { quadraticTree } from './lifting/quadratic-tree.js';
import { knapsack } from './recombination/knapsack/index.js';
import { zassenhaus } from './recombination/zassenhaus.js';

function chooseRecombiner(problem: LocalFactorization): string {
  return problem.factors.length <= 6 && problem.polynomial.degree <= 60 ? zassenhaus.name : knapsack.name;
}

/** Factoring in one variable over Z, Q and finite fields. */
export const zxPlugin: Plugin = {
  name: 'zx',
  strategies: [
    henselMethod,
    finiteFieldMethod,
    cantorZassenhaus,
    kaltofenShoup,
    quadraticTree,
    noDetection,
    zassenhaus,
    knapsack,
  ],
  auto: {
    modularFactorer: chooseModularFactorer,
    lifter: () => quadraticTree.name,
    earlyDetector: () => noDetection.name,
    recombiner: chooseRecombiner,
  },
};
