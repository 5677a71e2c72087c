/**
 * Factoring, gcds and square-free decomposition in several variables.
 * @module polyfactor/multivariate
 */
export type { Coefficients, Reduction } from './coefficients/coefficients.js';
export { type Enlargement, FiniteCoefficients } from './coefficients/finite-fields.js';
export { Gcds } from './gcd/gcd.js';
export type { Context } from './images/sparse-interpolation.js';
export { operationsOver, standardCoefficients } from './method.js';
export { multivariatePlugin } from './plugin.js';
export { divideExactly, quotientOf } from './terms/division.js';
