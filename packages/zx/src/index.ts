/**
 * Factoring in GF(q)[x], Z[x] and Q[x], and building blocks for new strategies.
 * @module polyfactor/zx
 */
export { log2Norm, reconstructionPrecision } from './bounds.js';
export { estimateFactorCount } from './detection/factor-count.js';
export * from './finite-field/subfields.js';
export { zxPlugin } from './plugin.js';
export { candidateFactor, passesTrailingTest } from './recombination/candidate.js';
