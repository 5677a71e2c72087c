export type { FieldDescription } from './field-description.js';
export {
  type ExtensionBuilder,
  type FieldOptions,
  parseField,
  type RingWithSymbols,
  symbolsOf,
} from './field.js';
export { checkFieldLimit, DEFAULT_LIMITS, type Limits } from './limits.js';
export { parse, type ParseOptions } from './parse.js';
