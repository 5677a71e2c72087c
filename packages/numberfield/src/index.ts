/**
 * Factoring in one variable over algebraic extensions k[x1..xn]/I, and the parts from which function fields build theirs.
 * @module polyfactor/numberfield
 */
export { type Arithmetic, eliminate } from './elimination.js';
export { buildAlgebraicField, type Ideal, numberFieldOf, quotientBy, readIdeal } from './fields.js';
export type { GroebnerBasis } from './ideal/groebner.js';
export type { Monomial, Order } from './ideal/monomials.js';
export type { Relation } from './ideal/relations.js';
export { basisOf, generatorsOf, linearForm } from './linear-forms.js';
export { linearFactors } from './roots.js';
export type { Algebraic, FieldImage, ImagePoly } from './modular/image.js';
export { NumberField } from './number-field.js';
export { norm, type Operations, type QuotientElement } from './operations.js';
export { numberFieldPlugin } from './plugin.js';
export { QuotientAlgebra } from './quotient/algebra.js';
export { type Domain, INTEGERS } from './quotient/domain.js';
export { inGround, QuotientField } from './quotient/field.js';
export { type PrimitiveElement, provePrimitiveElement } from './quotient/primitive-element.js';
export { SimpleForm } from './quotient/simple-form.js';
export type { Vector, Vectors } from './quotient/vectors.js';
/** @hidden For the absolute factors, and for splitting fields over function fields. */
export {
  adjoin,
  type Adjunction,
  embedIn,
  finiteExtension,
  freshStem,
  imagesAtPrimes,
  monicFactors,
  splittingField,
} from './splitting/index.js';
/** @hidden */
export { rootsAmongGenerators } from './tower/rotations.js';
