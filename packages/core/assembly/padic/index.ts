// Polynomials modulo p^k, for Hensel lifting.
export { allocate, allocateForever, release } from '../shared/arena';
export { addInPlace, realign, scaleByIndex, setRing } from './digits';
export { multiply } from './product';
export { divideInPlace } from './division';
export { addDigits, addProduct, carryColumns } from './accumulator';
