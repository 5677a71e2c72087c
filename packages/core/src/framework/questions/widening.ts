// What core asks of the plugins for the two questions whose answers lie in a larger field.
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import { PolyfactorError } from '../../errors.js';
import { withArithmetic } from '../../kernels/arithmetic.js';
import { type Limits, parse, parseField } from '../../text/index.js';
import type { ActiveRun } from '../active-run.js';
import type { Run } from '../run.js';
import type { SingleConjugate } from './evidence.js';
import { NO_LIMITS } from './reading.js';
import type { Root } from './roots.js';

/** @hidden What a plugin may use while it widens a field. */
export interface WideningContext {
  readonly run: Run;
  readonly limits?: Partial<Limits>;
  /** Builds a field by its name. Of the limits, only those on fields apply. */
  parseField(text: string): Ring<unknown>;
  /** Reads what a ring has printed, under no limits. */
  parse<E>(text: string, over: Ring<E>, variables: readonly string[]): Polynomial<E>;
}

/** @hidden A splitting field, its degree over the given field, and the distinct roots in it. */
export interface Splitting {
  readonly field: Ring<unknown>;
  readonly degree: number;
  readonly roots: readonly Root<unknown>[];
}

/** @hidden One absolutely irreducible factor in normal form, over its least field. */
export interface Conjugates {
  readonly factor: Polynomial;
  readonly conjugates: number;
  /** If there is only one. */
  readonly evidence?: SingleConjugate;
}

/** @hidden Each is given a polynomial over a field that is not constant, and may pass with `undefined`. */
export interface Widening {
  /** For an f in one variable. */
  splittingField?(f: Polynomial, context: WideningContext): Splitting | undefined;
  /** For an irreducible f in normal form. */
  absoluteFactor?(f: Polynomial, context: WideningContext): Conjugates | undefined;
}

/** The answer of the latest plugin that has one. */
export function widen<T>(
  run: ActiveRun,
  what: string,
  f: Polynomial,
  ask: (widening: Widening, context: WideningContext) => T | undefined,
): T {
  const { deadline, buildExtension, limits } = run.reading;
  const { fieldBits, fieldDegree } = { ...limits };
  const context: WideningContext = {
    run,
    limits,
    parseField: (text) =>
      parseField(text, { deadline, buildExtension, limits: { ...NO_LIMITS, fieldBits, fieldDegree } }),
    parse: (text, over, variables) => parse(text, { over, variables, deadline, limits: NO_LIMITS }),
  };
  for (const widening of run.registry.widenings) {
    const answer = withArithmetic(run.settings.arithmetic, () => ask(widening, context));
    if (answer) return answer;
  }
  throw new PolyfactorError('unsupported', `no plugin finds ${what} over ${f.ring.name}`);
}
