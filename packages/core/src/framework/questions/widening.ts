// What core asks of the plugins for the two questions whose answers lie in a larger field.
import type { Ring } from '../../algebra/rings/ring.js';
import type { Polynomial } from '../../algebra/sparse/index.js';
import { PolyfactorError } from '../../errors.js';
import { withArithmetic } from '../../kernels/arithmetic.js';
import { type Limits, parse, parseField } from '../../text/index.js';
import type { ActiveRun } from '../active-run.js';
import type { Run } from '../run.js';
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

/** A point of f = 0 that is smooth, since `equation` is a simple irreducible factor of f at these `values`. */
export interface SmoothPoint {
  /** For all the variables but one. */
  readonly values: Readonly<Record<string, string>>;
  /** In the variable that is left. */
  readonly equation: string;
  readonly degree: number;
}

/** Why an irreducible f is not the product of s > 1 conjugate factors. */
export interface SingleConjugate {
  /** Vertices of the Newton polytope. s divides all their coordinates. */
  readonly vertices?: readonly (readonly number[])[];
  /** s divides the degree of each. */
  readonly points?: readonly SmoothPoint[];
  /** f stays irreducible over each of these fields, so s is prime to their degrees. */
  readonly fields?: readonly string[];
  /**
   * If present, `points` are on the image of f modulo this prime, which has the same degree and is irreducible. The
   * generators of a number field are among their `values`.
   */
  readonly prime?: number;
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
