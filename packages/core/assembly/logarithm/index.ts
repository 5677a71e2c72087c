// Polynomials over a small GF(p^k), one code to a coefficient, constant first. See tables.ts for the codes.
export { allocate, release } from '../shared/arena';
export { logsOf, setField, tableAddress, tabulate } from './tables';
export { addVectors, collectPowers, scale, weigh } from './vectors';
export { combineRows, divideInPlace, euclid, multiply, square } from './polynomials';
