export {
  type GaloisField,
  galoisField,
  type Presentation,
  unlessZeroDivisor,
  ZeroDivisorError,
} from './field.js';
export { irreducibleOfDegree, standardModulus } from './moduli.js';
export { type WordField, wordField } from './small-field.js';
