import { PlainPolyRing } from '../dense/plain-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { compareIntegers } from '../integers/arithmetic.js';
import { integerGcd } from '../integers/gcd.js';
import type { Field } from './ring.js';

/** A fraction in lowest terms with a positive denominator. Make one with {@link rational}. */
export interface Rational {
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export function rational(numerator: bigint, denominator: bigint = 1n): Rational {
  if (denominator === 1n) return { numerator, denominator };
  if (denominator === 0n) throw new RangeError('division by zero');
  const common = integerGcd(numerator, denominator) * (denominator < 0n ? -1n : 1n);
  return { numerator: numerator / common, denominator: denominator / common };
}

class Rationals implements Field<Rational> {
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
    return { numerator: -a.numerator, denominator: a.denominator };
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
