export type { Power, Product } from './factored.js';
export { Polynomial, type Term } from './polynomial.js';
export { degreesOf, mapTerms, type TermList, totalDegreeRange } from './term-list.js';
export { sortTerms } from './term-sum.js';
export { tableQuotient } from './slot-table.js';
