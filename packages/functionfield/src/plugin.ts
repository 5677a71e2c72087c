import type { Plugin } from '@polyfactor/core';
import { absoluteFactor } from './absolute/index.js';
import { denseBivariateMethod } from './bivariate/dense.js';
import { bivariateMethod } from './bivariate/method.js';
import { javadiMonagan } from './efactor/javadi-monagan.js';
import { efactor } from './efactor/method.js';
import { buildFunctionField } from './fields.js';
import { interpolationMethod } from './interpolation/method.js';
import { normMethod } from './norm.js';
import { gaussMethod } from './rational/method.js';
import { knapsack } from './recombination/knapsack.js';
import { zassenhaus } from './recombination/zassenhaus.js';
import { separatingBasisMethod } from './separating/method.js';
import { splittingFunctionField } from './splitting.js';

/** Builds the fields with parameters and factors over them, in several variables over algebraic fields, and in two over finite fields. */
export const functionFieldPlugin: Plugin = {
  name: 'functionfield',
  strategies: [
    bivariateMethod,
    denseBivariateMethod,
    gaussMethod,
    efactor,
    interpolationMethod,
    separatingBasisMethod,
    normMethod,
    zassenhaus,
    knapsack,
    javadiMonagan,
  ],
  auto: {
    // The knapsack starts below the precision that a search through subsets needs.
    recombiner: ({ place }) => (place.over === 'GF(q)[t]' ? knapsack.name : undefined),
    leadingCoeffDistributor: () => javadiMonagan.name,
  },
  buildField: buildFunctionField,
  widening: { absoluteFactor, splittingField: splittingFunctionField },
};
