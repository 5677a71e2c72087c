import type { Plugin } from '@polyfactor/core';

/** Factoring in several variables. */
export const multivariatePlugin: Plugin = { name: 'multivariate', strategies: [] };
