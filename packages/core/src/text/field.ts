import type { Deadline } from '../deadline.js';
import { PolyfactorError } from '../errors.js';
import type { Ring } from '../algebra/rings/ring.js';
import { noteModulus, plainField } from './dialects/index.js';
import { describeField, type FieldDescription } from './field-description.js';
import { Limiter, type Limits, withinEngineLimits } from './limits.js';
import { noteParameters } from './notices.js';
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
  /** Cuts long work short. */
  readonly deadline?: Deadline;
  /** Without one, every field but Z, Q and GF(p) is `unsupported`. */
  readonly buildExtension?: ExtensionBuilder;
}

function hasSymbols<E>(ring: Ring<E>): ring is RingWithSymbols<E> {
  return 'symbols' in ring;
}

export function symbolsOf<E>(ring: Ring<E>): ReadonlyMap<string, E> {
  return hasSymbols(ring) ? ring.symbols : new Map();
}

/** A builder reads each relation by itself, so the place and the advice of such a refusal would mislead. */
function extension(
  description: FieldDescription,
  source: Source,
  options: FieldOptions,
): Ring<unknown> | undefined {
  try {
    return options.buildExtension?.(description);
  } catch (error) {
    if (!(error instanceof PolyfactorError) || error.code !== 'not-a-polynomial') throw error;
    const [cause] = error.message.split(' (line ');
    throw source.refusal(error.code, source.text.indexOf(']') + 1, `in a relation, ${cause}`);
  }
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
  const description = withinEngineLimits(source, () =>
    describeField(limiter.on(plainField(limiter, options.deadline))),
  );
  const { base, degree, parameters, generators } = description;
  const isPrime = degree === 1 && parameters.length + generators.length === 0;
  const field = isPrime ? base : extension(description, source, options);
  if (field !== undefined) {
    noteModulus(source, base.characteristic, degree, 'a');
    noteParameters(source, parameters);
    source.tell(options.onNotice);
    return field;
  }
  throw source.refusal(
    'unsupported',
    0,
    `the field ${quote(text.trim())} is not supported`,
    'no plugin builds fields of this kind',
  );
}
