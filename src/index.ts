/**
 * Exact polynomial factorization, with the built-in strategies wired in.
 * @module polyfactor
 */
export * from './synchronous.js';
export { askAsync, type AsyncOptions, factorAsync } from './async/ask.js';
export type { Answers, Question } from './questions.js';
