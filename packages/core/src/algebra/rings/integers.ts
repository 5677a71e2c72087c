import { tick } from '../../deadline.js';
import { IntegerPolyRing } from '../dense/integer-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { compareIntegers } from '../integers/arithmetic.js';
import { NamedRing } from './named-ring.js';
import type { Ring } from './ring.js';

class Integers extends NamedRing implements Ring<bigint> {
  readonly name = 'Z';
  readonly characteristic = 0n;
  readonly zero = 0n;
  readonly one = 1n;
  readonly polynomials: PolyRing<bigint> = new IntegerPolyRing(this);

  fromInteger(n: bigint): bigint {
    return n;
  }
  isZero(a: bigint): boolean {
    return a === 0n;
  }
  equals(a: bigint, b: bigint): boolean {
    return a === b;
  }
  compare(a: bigint, b: bigint): number {
    return compareIntegers(a, b);
  }
  add(a: bigint, b: bigint): bigint {
    return a + b;
  }
  subtract(a: bigint, b: bigint): bigint {
    return a - b;
  }
  negate(a: bigint): bigint {
    return -a;
  }
  multiply(a: bigint, b: bigint): bigint {
    tick();
    return a * b;
  }
  divide(a: bigint, b: bigint): bigint | undefined {
    if (b === 0n) return undefined;
    tick();
    const quotient = a / b;
    return quotient * b === a ? quotient : undefined;
  }
  format(a: bigint): string {
    return a.toString();
  }
}

/** The integers. */
export const Z: Ring<bigint> = new Integers();
