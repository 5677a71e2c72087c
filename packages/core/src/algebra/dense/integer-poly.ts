import type { Deadline } from '../../deadline.js';
import { integerQuotient } from './integer-division.js';
import { modularGcd } from './integer-gcd.js';
import { integerProduct } from './kronecker.js';
import { PlainPoly, trimmed } from './plain-poly.js';
import { PolyRing } from './poly-ring.js';
import type { Poly } from './poly.js';

class IntegerPoly extends PlainPoly<bigint> {
  override multiply(other: Poly<bigint>): Poly<bigint> {
    this.requireSameRing(other);
    return new IntegerPoly(this.ring, integerProduct(this.coefficients(), other.coefficients()));
  }

  override divideExactly(divisor: Poly<bigint>): Poly<bigint> | undefined {
    this.requireSameRing(divisor);
    if (divisor.isZero()) throw new RangeError('division by the zero polynomial');
    const quotient = integerQuotient(this.coefficients(), divisor.coefficients());
    return quotient && new IntegerPoly(this.ring, quotient);
  }

  override gcd(other: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
    this.requireSameRing(other);
    return modularGcd(this, other, deadline);
  }
}

/** Z[x]. */
export class IntegerPolyRing extends PolyRing<bigint> {
  fromCoefficients(coefficients: readonly bigint[]): Poly<bigint> {
    return new IntegerPoly(this, trimmed(this.base, coefficients));
  }
}
