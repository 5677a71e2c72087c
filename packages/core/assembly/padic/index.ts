// Polynomials modulo p^k, for Hensel lifting.
export { allocate, release } from '../shared/arena';
export { addInPlace, realign, scaleByIndex, setRing } from './digits';
export { multiply } from './product';
export { divideInPlace } from './division';
