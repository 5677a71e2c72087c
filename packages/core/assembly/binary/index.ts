// GF(2)[x], one bit to a coefficient, lowest first. Lengths count bytes and are multiples of 4.

export { allocate, release } from '../shared/arena';
export { combineRows } from './combine';
export { divide, euclid } from './division';
export { multiply, square } from './product';
