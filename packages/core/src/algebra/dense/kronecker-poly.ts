import { integerProduct } from './kronecker.js';
import { PlainPoly, trimmed } from './plain-poly.js';
import { PolyRing } from './poly-ring.js';
import type { Poly } from './poly.js';

class KroneckerPoly extends PlainPoly<bigint> {
  override multiply(other: Poly<bigint>): Poly<bigint> {
    return this.multiplySlice(other, 0, Infinity);
  }

  override multiplySlice(other: Poly<bigint>, start: number, end: number): Poly<bigint> {
    this.requireSameRing(other);
    const product = integerProduct(this.coefficients().slice(0, end), other.coefficients().slice(0, end));
    return this.ring.fromIntegers(product.slice(start, end));
  }
}

/** (Z/m)[x] on `bigint`, for moduli that no kernel takes. */
export class KroneckerPolyRing extends PolyRing<bigint> {
  override readonly newtonCrossover: number = 48;

  fromCoefficients(coefficients: readonly bigint[]): Poly<bigint> {
    return new KroneckerPoly(this, trimmed(this.base, coefficients));
  }
}
