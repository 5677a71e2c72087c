export type { Power, Product } from './factored.js';
export { Polynomial } from './polynomial.js';
export type { Operand, Point, QuotientAndRemainder, Term, Value, Variable } from './types.js';
export { degreesOf, mapTerms, type TermList, totalDegreeRange } from './term-list.js';
export { sortTerms } from './term-sum.js';
export { tableQuotient } from './slot-table.js';
