/**
 * What the built-in strategies are made of, for the authors of new ones. The role interfaces are at the root, and
 * the conformance checks in `polyfactor/testing`.
 * @module polyfactor/toolkit
 */

// Lifting
export {
  type Advance,
  type Corrections,
  doublingSchedule,
  FactorPair,
  halvingSchedule,
  linearSchedule,
  type Prepare,
  ResumableLift,
  type Schedule,
} from '@polyfactor/zx';

// Digits in place, for linear and relaxed lifters
export { type Accumulator, digitArithmetic, type DigitArithmetic, type DigitString } from '@polyfactor/core';

// Factor testing
export {
  candidateFactor,
  type Heuristic,
  type HeuristicDefinition,
  heuristicDetector,
  type Level,
  passesTrailingTest,
  rationalTrial,
  type Reach,
  type Round,
  testFactors,
  testWhileLifting,
  type Trial,
} from '@polyfactor/zx';

// Bounds
export {
  log2FactorBound,
  log2Norm,
  log2RootBound,
  precisionFor,
  reconstructionPrecision,
  twoFactorPrecision,
} from '@polyfactor/zx';

// The knapsack
export {
  CoefficientBounds,
  coefficientColumns,
  type Column,
  extractPartition,
  KnapsackLattice,
  MIN_SPARE_BITS,
  narrowLattice,
  type Outcome,
  type Partition,
  recombineByColumns,
  type Verdict,
} from '@polyfactor/zx';

// Arithmetic
export { isFiniteField, linearRelations, log2, mod, primitivePart, symmetricMod } from '@polyfactor/core';
export { type Diophantine, diophantine } from '@polyfactor/multivariate';
export { norm } from '@polyfactor/numberfield';
