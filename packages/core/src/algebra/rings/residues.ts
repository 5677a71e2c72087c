import { tick } from '../../deadline.js';
import type { PolyRing } from '../dense/poly-ring.js';
import { compareIntegers, mod } from '../integers/arithmetic.js';
import { inverseMod } from '../integers/gcd.js';
import { NamedRing } from './named-ring.js';
import type { Ring } from './ring.js';

/** Z/m, with elements in [0, m). Whoever makes one says how its polynomials are stored. */
export class Residues extends NamedRing implements Ring<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly polynomials: PolyRing<bigint>;

  constructor(
    readonly name: string,
    readonly characteristic: bigint,
    polynomialsOver: (base: Ring<bigint>) => PolyRing<bigint>,
  ) {
    super();
    this.polynomials = polynomialsOver(this);
  }

  fromInteger(n: bigint): bigint {
    return mod(n, this.characteristic);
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
    const sum = a + b;
    return sum < this.characteristic ? sum : sum - this.characteristic;
  }
  subtract(a: bigint, b: bigint): bigint {
    return a >= b ? a - b : a - b + this.characteristic;
  }
  negate(a: bigint): bigint {
    return a === 0n ? a : this.characteristic - a;
  }
  multiply(a: bigint, b: bigint): bigint {
    tick();
    return (a * b) % this.characteristic;
  }
  divide(a: bigint, b: bigint): bigint | undefined {
    const inverse = inverseMod(b, this.characteristic);
    return inverse === undefined ? undefined : this.multiply(a, inverse);
  }
  format(a: bigint): string {
    return a.toString();
  }
}
