import { PlainPolyRing } from '../dense/plain-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { bitLength, compareIntegers } from '../integers/arithmetic.js';
import { exactInteger } from '../integers/exact-integer.js';
import { integerGcd } from '../integers/gcd.js';
import { INSPECT } from '../printing.js';
import { NamedRing } from './named-ring.js';
import type { Field } from './ring.js';

/** A fraction in lowest terms with a positive denominator. Make one with {@link rational}, and it prints as `-1/2`. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

/** The bits of a quotient that are found before it is rounded to a double's 53. */
const QUOTIENT_BITS = 64;

class Fraction implements Rational {
  constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  toString(): string {
    return Q.format(this);
  }

  toJSON(): string {
    return this.toString();
  }

  [INSPECT](): string {
    return this.toString();
  }

  [Symbol.toPrimitive](hint: string): string | number {
    return hint === 'number' ? approximate(this) : this.toString();
  }
}

/** A fraction as a double. Its two parts may each be too large for one. */
export function approximate({ numerator, denominator }: Rational): number {
  const shift = bitLength(numerator) - bitLength(denominator) - QUOTIENT_BITS;
  const quotient =
    shift < 0 ? (numerator << BigInt(-shift)) / denominator : numerator / (denominator << BigInt(shift));
  // In two steps, since 2^shift alone may be out of range.
  return Number(quotient) * 2 ** (shift >> 1) * 2 ** (shift - (shift >> 1));
}

/**
 * numerator/denominator in lowest terms.
 *
 * @example
 * String(rational(2, -4)); // -1/2
 */
export function rational(numerator: bigint | number, denominator: bigint | number = 1n): Rational {
  if (typeof numerator !== 'bigint' || typeof denominator !== 'bigint')
    return rational(exactInteger(numerator), exactInteger(denominator));
  if (denominator === 1n) return new Fraction(numerator, denominator);
  if (denominator === 0n) throw new RangeError('division by zero');
  const common = integerGcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return new Fraction(numerator / common, denominator / common);
}

/** Whether a value has the shape of a fraction. One that was written by hand may not be in lowest terms. */
export function isRational(value: unknown): value is Rational {
  const fraction = value as Partial<Rational> | null | undefined;
  return typeof fraction?.numerator === 'bigint' && typeof fraction.denominator === 'bigint';
}

class Rationals extends NamedRing implements Field<Rational> {
  readonly name = 'Q';
  readonly characteristic = 0n;
  readonly zero = rational(0n);
  readonly one = rational(1n);
  readonly polynomials: PolyRing<Rational> = new PlainPolyRing(this);

  fromInteger(n: bigint): Rational {
    return rational(n);
  }
  isZero(a: Rational): boolean {
    return a.numerator === 0n;
  }
  equals(a: Rational, b: Rational): boolean {
    return a.numerator === b.numerator && a.denominator === b.denominator;
  }
  compare(a: Rational, b: Rational): number {
    return compareIntegers(a.numerator * b.denominator, b.numerator * a.denominator);
  }
  add(a: Rational, b: Rational): Rational {
    if (a.denominator === b.denominator) return rational(a.numerator + b.numerator, a.denominator);
    return rational(a.numerator * b.denominator + b.numerator * a.denominator, a.denominator * b.denominator);
  }
  subtract(a: Rational, b: Rational): Rational {
    return this.add(a, this.negate(b));
  }
  negate(a: Rational): Rational {
    return new Fraction(-a.numerator, a.denominator);
  }
  multiply(a: Rational, b: Rational): Rational {
    return rational(a.numerator * b.numerator, a.denominator * b.denominator);
  }
  inverse(a: Rational): Rational {
    return rational(a.denominator, a.numerator);
  }
  divide(a: Rational, b: Rational): Rational | undefined {
    return this.isZero(b) ? undefined : this.multiply(a, this.inverse(b));
  }
  format(a: Rational): string {
    return a.denominator === 1n ? `${a.numerator}` : `${a.numerator}/${a.denominator}`;
  }
}

/** The rational numbers. */
export const Q: Field<Rational> = new Rationals();
