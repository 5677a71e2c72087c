/**
 * Factoring in GF(q)[x], Z[x] and Q[x], and building blocks for new strategies.
 * @module polyfactor/zx
 */
export { log2FactorBound, log2Norm, log2RootBound, precisionFor, reconstructionPrecision } from './bounds.js';
export { estimateFactorCount } from './detection/factor-count.js';
export { type Reach, type Round, testFactors, testWhileLifting } from './detection/factor-testing.js';
export {
  type Heuristic,
  type HeuristicDefinition,
  heuristicDetector,
  type Level,
} from './detection/heuristics/detector.js';
export { rationalTrial, type Trial } from './detection/trial.js';
export { twoFactorPrecision } from './detection/two-factor-bound.js';
export { type Corrections, FactorPair } from './lifting/factor-pair.js';
export { type Advance, type Prepare, ResumableLift } from './lifting/resumable-lift.js';
export { doublingSchedule, halvingSchedule, linearSchedule, type Schedule } from './lifting/schedule.js';
export { type Column, MIN_SPARE_BITS } from './lattice/column.js';
export { extractPartition, type Verdict } from './lattice/extraction.js';
export { KnapsackLattice } from './lattice/knapsack-lattice.js';
export { type Partition, partitionBy } from './lattice/partition.js';
export { narrowLattice, type Outcome, recombineByColumns } from './lattice/refinement.js';
export { CoefficientBounds, upperHull } from './recombination/knapsack/coefficient-bounds.js';
export { coefficientColumns } from './recombination/knapsack/columns.js';
export { univariateOperations, type UnivariateSteps } from './univariate.js';
export { yunSquareFree } from './yun.js';
export { announcer } from './integer/announce.js';
export { recombined } from './integer/hensel.js';
export { PadicFactorization } from './integer/local-factorization.js';
export {
  type Attempt,
  bestPrime,
  type PrimeChoice,
  type PrimeTrial,
  tryPlace,
} from './integer/prime-selection.js';
export { type RunningLift, startLift } from './lifting/start.js';
export { type Reading, searchSubsets } from './recombination/subset-search.js';
export { extendField, type FieldExtension } from './finite-field/extend-field.js';
export type { Announce } from './integer/announce.js';
export { zxPlugin } from './plugin.js';
export { candidateFactor, passesTrailingTest } from './recombination/candidate.js';
/** @hidden For the built-in methods' roots and tests of irreducibility. */
export { DegreeEvidence } from './irreducibility/degree-evidence.js';
/** @hidden */
export { liftSimpleRoots } from './roots/newton-lift.js';
