export { DegreeSet } from './degree-set.js';
export type * from './events.js';
export type * from './multivariate-roles.js';
export * from './roles.js';
export * from './run.js';
export { standaloneRun } from './standalone-run.js';
export type * from './strategy.js';
export { assembleFactorizer } from './wiring/assemble.js';
export { holdsClass, type PluginSource, type StrategyClass } from './wiring/sources.js';
export * from './wiring/tokens.js';
export { Factorization, type FactorizationJson, type StrategiesUsed } from './factorization.js';
export { RationalFactorization } from './questions/rational.js';
/** @hidden */
export { NO_LIMITS } from './questions/reading.js';
export type * from './factorizer.js';
export type { FactorizerOptions, FactorOptions, ReadingOptions, StrategyOptions } from './options.js';
export { toPlugin } from './plugin-shape.js';
export type { StrategySelection } from './selection.js';
export { CHECK_STAGE } from './contracts/index.js';
export {
  type Disproof,
  type Evidence,
  type FactorDegrees,
  isProof,
  type NewtonPolygon,
  type Proof,
  type Reason,
  type SingleConjugate,
  type SmoothPoint,
} from './questions/evidence.js';
export { evidenceByFactoring, evidenceWithin } from './questions/find-evidence.js';
export { rootsByFactoring, rootsWithin } from './questions/find-roots.js';
export {
  Irreducibility,
  type IrreducibilityJson,
  type IrreducibilityOptions,
} from './questions/irreducibility.js';
export { type Root, Roots, type RootsJson } from './questions/roots.js';
export {
  type AbsoluteFactor,
  AbsoluteFactorization,
  type AbsoluteFactorizationJson,
} from './questions/absolute-factorization.js';
export { SplittingField, type SplittingFieldJson } from './questions/splitting-field.js';
export type { Conjugates, Splitting, WideningContext } from './questions/widening.js';
