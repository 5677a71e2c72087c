import type { Plugin } from '@polyfactor/core';
import { chooseEarlyDetector, EARLY_DETECTORS } from './detection/index.js';
import { chooseModularFactorer, finiteFieldMethod, MODULAR_FACTORERS } from './finite-field/index.js';
import { henselMethod } from './integer/method.js';
import { chooseLifter, LIFTERS } from './lifting/index.js';
import { chooseRecombiner, RECOMBINERS } from './recombination/index.js';

/** Factoring in one variable over Z, Q and finite fields. */
export const zxPlugin: Plugin = {
  name: 'zx',
  strategies: [
    henselMethod,
    finiteFieldMethod,
    ...MODULAR_FACTORERS,
    ...LIFTERS,
    ...EARLY_DETECTORS,
    ...RECOMBINERS,
  ],
  auto: {
    modularFactorer: chooseModularFactorer,
    lifter: chooseLifter,
    earlyDetector: chooseEarlyDetector,
    recombiner: chooseRecombiner,
  },
};
