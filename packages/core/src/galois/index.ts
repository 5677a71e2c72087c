export { type GaloisField, galoisField, type Presentation, ZeroDivisorError } from './field.js';
export { irreducibleOfDegree, standardModulus } from './moduli.js';
