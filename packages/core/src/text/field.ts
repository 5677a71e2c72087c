import type { Ring } from '../algebra/rings/ring.js';
import { plainField } from './dialects/index.js';
import { describeField, type FieldDescription } from './field-description.js';
import { Limiter, type Limits, withinEngineLimits } from './limits.js';
import { type Notice, quote, Source } from './source.js';

/** A ring some of whose elements have names. The parser reads those names as constants, not as variables. */
export interface RingWithSymbols<E> extends Ring<E> {
  /** The value of each parameter and generator. */
  readonly symbols: ReadonlyMap<string, E>;
}

/** Builds a field that has parameters or generators, or passes with `undefined`. */
export type ExtensionBuilder = (description: FieldDescription) => RingWithSymbols<unknown> | undefined;

/** How to read a field string. */
export interface FieldOptions {
  /** Changes to {@link DEFAULT_LIMITS}. */
  readonly limits?: Partial<Limits>;
  /** Hears how the text was read, wherever another reading would have given another answer. */
  readonly onNotice?: (notice: Notice) => void;
  /** Without one, every field but Z, Q and GF(p) is `unsupported`. */
  readonly buildExtension?: ExtensionBuilder;
}

function hasSymbols<E>(ring: Ring<E>): ring is RingWithSymbols<E> {
  return 'symbols' in ring;
}

export function symbolsOf<E>(ring: Ring<E>): ReadonlyMap<string, E> {
  return hasSymbols(ring) ? ring.symbols : new Map();
}

/**
 * The ring that a field string names.
 *
 * @example
 * parseField('GF(2^255 - 19)').characteristic;
 */
export function parseField(text: string, options: FieldOptions = {}): Ring<unknown> {
  const source = new Source(text, 'field');
  const limiter = new Limiter(source, options.limits);
  const description = withinEngineLimits(source, () => describeField(limiter.on(plainField(source))));
  const { base, degree, parameters, generators } = description;
  if (degree === 1 && parameters.length + generators.length === 0) return base;
  const extension = options.buildExtension?.(description);
  if (extension !== undefined) return extension;
  throw source.refusal(
    'unsupported',
    0,
    `the field ${quote(text.trim())} is not supported`,
    'no plugin builds fields of this kind',
  );
}
