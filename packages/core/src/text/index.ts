export type { FieldDescription } from './field-description.js';
export {
  type ExtensionBuilder,
  type FieldOptions,
  parseField,
  type RingWithSymbols,
  symbolsOf,
} from './field.js';
export { formatProduct, formatProductLatex } from './format-product.js';
export { checkFieldLimit, DEFAULT_LIMITS, type Limits } from './limits.js';
export { parse, type ParseOptions } from './parse.js';
export type { Notice } from './source.js';

// Loading this lets polynomials take text as operands.
import './operand-reader.js';
