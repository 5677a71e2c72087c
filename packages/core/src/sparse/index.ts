export type { Polynomial } from './polynomial.js';
