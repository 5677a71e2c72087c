import type { Plugin } from '@polyfactor/core';
import { buildAlgebraicField } from './fields.js';
import { numberFieldMethod } from './method.js';
import { chooseSplitter, EXTENSION_SPLITTERS } from './splitters/index.js';
import { splittingField } from './splitting/index.js';

/** Builds the algebraic extensions k[x1..xn]/I of Q and GF(p), and factors in one variable over them. */
export const numberFieldPlugin: Plugin = {
  name: 'numberfield',
  strategies: [numberFieldMethod, ...EXTENSION_SPLITTERS],
  auto: { extensionSplitter: chooseSplitter },
  buildField: buildAlgebraicField,
  widening: { splittingField },
};
