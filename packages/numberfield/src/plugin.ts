import type { Plugin } from '@polyfactor/core';

/** Factoring in one variable over algebraic extensions k[x1..xn]/I. */
export const numberFieldPlugin: Plugin = { name: 'numberfield', strategies: [] };
