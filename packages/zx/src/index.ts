/**
 * Factoring in GF(q)[x], Z[x] and Q[x], and building blocks for new strategies.
 * @module polyfactor/zx
 */
export { log2Norm, log2RootBound, precisionFor, reconstructionPrecision } from './bounds.js';
export { estimateFactorCount } from './detection/factor-count.js';
export { type Column, MIN_SPARE_BITS } from './lattice/column.js';
export type { Verdict } from './lattice/extraction.js';
export { KnapsackLattice } from './lattice/knapsack-lattice.js';
export type { Partition } from './lattice/partition.js';
export { narrowLattice, type Outcome } from './lattice/refinement.js';
export { CoefficientBounds } from './recombination/knapsack/coefficient-bounds.js';
export { coefficientColumns } from './recombination/knapsack/columns.js';
export { yunSquareFree } from './yun.js';
export { type PrimeTrial, tryPrime } from './integer/prime-selection.js';
export { zxPlugin } from './plugin.js';
export { candidateFactor, passesTrailingTest } from './recombination/candidate.js';
