export { linearRelations } from './relations.js';
export { characteristicPolynomial, linearMap, orbit } from './characteristic-polynomial.js';
