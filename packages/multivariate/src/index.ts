/**
 * Factoring in several variables.
 * @module polyfactor/multivariate
 */
export { multivariatePlugin } from './plugin.js';
