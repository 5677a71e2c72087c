import { PolyfactorError } from '../errors.js';
import type { Source } from './source.js';

/** How much the parser takes on. Products and powers are judged by upper bounds, before they are expanded. */
export interface Limits {
  /** Characters in the text. */
  readonly textLength: number;
  /** Brackets and exponents inside one another. */
  readonly nesting: number;
  /** The degree in any one variable. */
  readonly degree: number;
  /** Terms in a product or a power, or in a sum before like terms are collected. */
  readonly terms: number;
  /** Bits in one coefficient. */
  readonly coefficientBits: number;
  /** Bytes in all the expanded parts that are held at once. */
  readonly expandedBytes: number;
  /** Products of two terms in one product, power or quotient. */
  readonly multiplications: number;
  /** Bits in the order of a finite field. */
  readonly fieldBits: number;
  /** The dimension of an algebraic extension, other than a simple one of GF(p). */
  readonly fieldDegree: number;
}

/** The limits that hold where the caller sets no other. */
export const DEFAULT_LIMITS: Limits = Object.freeze({
  textLength: 64_000_000,
  nesting: 500,
  degree: 1_000_000,
  terms: 4_000_000,
  coefficientBits: 4_000_000,
  expandedBytes: 256_000_000,
  multiplications: 200_000_000,
  fieldBits: 8192,
  fieldDegree: 1024,
});

const EXCESS: Readonly<Record<keyof Limits, string>> = {
  textLength: 'the text is too long',
  nesting: 'brackets or exponents are nested too deeply',
  degree: 'the degree is too high',
  terms: 'the expansion could have too many terms',
  coefficientBits: 'a number could have too many digits',
  expandedBytes: 'the expansion could take too much memory',
  multiplications: 'the expansion could take too long',
  fieldBits: 'the field is too large',
  fieldDegree: 'the degree of the field is too high',
};

/** Writing out names and irrationals may add this many characters, and this many more for each one typed. */
const FREE_GROWTH = 2_000_000;
const GROWTH_RATE = 64;

/** Holds one text to the limits. */
export class Limiter {
  private readonly limits: Limits;

  constructor(
    readonly source: Source,
    changes: Partial<Limits> = {},
  ) {
    const given = Object.entries(changes).filter(([, value]) => value !== undefined);
    for (const [name, value] of given) {
      if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
        throw new RangeError(
          `there is no limit "${name}": the limits are ${Object.keys(DEFAULT_LIMITS).join(', ')}`,
        );
      }
      if (typeof value !== 'number' || !(value >= 0))
        throw new RangeError(`the limit ${name} must be a number, 0 or more`);
    }
    this.limits = { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
    this.check('textLength', source.text.length, this.limits.textLength);
  }

  /** The same limits for a rewritten text, which may be longer. */
  on(source: Source): Limiter {
    return source === this.source ? this : new Limiter(source, { ...this.limits, textLength: Infinity });
  }

  check(limit: keyof Limits, amount: number, offset: number): void {
    if (amount > this.limits[limit]) throw this.refusal(limit, offset);
  }

  /** A few lines that each use the one before twice would otherwise fill the memory. */
  checkGrowth(characters: number, offset: number): void {
    if (characters > FREE_GROWTH + GROWTH_RATE * this.source.typed.text.length)
      throw this.source.refusal('limit', offset, 'the text grows too long as its names are written out');
  }

  private refusal(limit: keyof Limits, offset: number): PolyfactorError {
    return this.source.refusal(
      'limit',
      offset,
      EXCESS[limit],
      `the limit "${limit}" is ${this.limits[limit]}`,
    );
  }
}

/** Refuses a field that has been found to be past a limit. */
export function checkFieldLimit(limit: keyof Limits, amount: number, changes?: Partial<Limits>): void {
  const most = changes?.[limit] ?? DEFAULT_LIMITS[limit];
  if (amount > most) throw new PolyfactorError('limit', `${EXCESS[limit]}: the limit "${limit}" is ${most}`);
}

/** Runs `read`. Raised limits may pass the engine's own, on its stack, integers or arrays: that is a refusal too. */
export function withinEngineLimits<T>(source: Source, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof RangeError) || !/call stack|BigInt|array length|allocation/i.test(error.message))
      throw error;
    throw source.refusal('limit', 0, `the input is too large for this JavaScript engine: ${error.message}`);
  }
}
