import type { Plugin } from '@polyfactor/core';
import { bivariateMethod } from './bivariate/method.js';
import { buildFunctionField } from './fields.js';
import { gaussMethod } from './rational/method.js';
import { knapsack } from './recombination/knapsack.js';
import { zassenhaus } from './recombination/zassenhaus.js';

/** Builds the fields with parameters and factors over them, and in two variables over finite fields. */
export const functionFieldPlugin: Plugin = {
  name: 'functionfield',
  strategies: [bivariateMethod, gaussMethod, zassenhaus, knapsack],
  // The knapsack starts below the precision that a search through subsets needs, so it is never the slower.
  auto: { recombiner: ({ place }) => (place.over === 'GF(q)[t]' ? knapsack.name : undefined) },
  buildField: buildFunctionField,
};
