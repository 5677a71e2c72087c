/**
 * Factoring over fields with parameters, and in two variables over finite fields.
 * @module polyfactor/functionfield
 */
export { functionFieldPlugin } from './plugin.js';
