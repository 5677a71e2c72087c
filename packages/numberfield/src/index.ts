/**
 * Factoring in one variable over algebraic extensions k[x1..xn]/I.
 * @module polyfactor/numberfield
 */
export { numberFieldPlugin } from './plugin.js';
export { buildAlgebraicField } from './fields.js';
