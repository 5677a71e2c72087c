/**
 * Factoring, gcds and square-free decomposition in several variables, and the parts from which other coefficient
 * fields build theirs.
 * @module polyfactor/multivariate
 */
export {
  type Coefficients,
  type GcdGuess,
  type GcdPlan,
  reduced,
  type Reduction,
} from './coefficients/coefficients.js';
export { type Enlargement, FiniteCoefficients } from './coefficients/finite-fields.js';
export { shareOf } from './distributors/shares.js';
export { Gcds } from './gcd/gcd.js';
export { type Diophantine, diophantine } from './hensel/diophantine.js';
export { type Attempt, firstSuccess, HenselDriver, type Split, type Target } from './hensel/driver.js';
export { representative } from './hensel/padic.js';
export { type Assignment, Evaluator } from './images/evaluator.js';
export { transposer } from './images/interpolation.js';
export { type Context, interpolateForms, type NextImages } from './images/sparse-interpolation.js';
/** @hidden For the built-in methods' tests of irreducibility. */
export { evidenceByExponents, multivariateEvidence } from './irreducibility.js';
export { operationsOver, unitOf, standardCoefficients } from './method.js';
export { multivariatePlugin } from './plugin.js';
export { type PolytopeWitness, polytopeWitness } from './shape/polytope.js';
export { divideExactly, quotientOf } from './terms/division.js';
export {
  coefficientsIn,
  constantLike,
  degrees,
  fromCoefficientsIn,
  hasMonomialFactor,
  leadIn,
  shifted,
  substitute,
  withLead,
} from './terms/structure.js';
