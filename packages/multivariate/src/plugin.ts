import type { Plugin } from '@polyfactor/core';
import { impose } from './distributors/impose.js';
import { kaltofen } from './distributors/kaltofen.js';
import { wang } from './distributors/wang.js';
import { eez } from './lifters/eez.js';
import { sparse } from './lifters/sparse.js';
import { multivariateMethod } from './method.js';
import { wordSizeMethod } from './word-size/method.js';

/** Factoring in several variables over Z, Q and finite fields. */
export const multivariatePlugin: Plugin = {
  name: 'multivariate',
  strategies: [multivariateMethod, wordSizeMethod, wang, kaltofen, impose, eez, sparse],
  auto: { leadingCoeffDistributor: () => wang.name, multivariateLifter: () => sparse.name },
};
