import {
  type FiniteField,
  PlainPoly,
  type Poly,
  Polynomial,
  PolyRing,
  type Ring,
  trimmed,
} from '@polyfactor/core';

/** An element of K[t][x]. */
export type Bivariate<K> = Poly<Poly<K>>;

/** What K[t] and its quotients share. An element is a polynomial in t. */
export abstract class RingOfPolynomials<K> implements Ring<Poly<K>> {
  abstract readonly name: string;
  abstract readonly polynomials: PolyRing<Poly<K>>;
  readonly characteristic: bigint;
  readonly zero: Poly<K>;
  readonly one: Poly<K>;

  constructor(readonly constants: FiniteField<K>) {
    this.characteristic = constants.characteristic;
    ({ zero: this.zero, one: this.one } = constants.polynomials);
  }

  abstract multiply(a: Poly<K>, b: Poly<K>): Poly<K>;
  abstract divide(a: Poly<K>, b: Poly<K>): Poly<K> | undefined;

  fromInteger(n: bigint): Poly<K> {
    return this.constants.polynomials.fromIntegers([n]);
  }
  isZero(a: Poly<K>): boolean {
    return a.isZero();
  }
  equals(a: Poly<K>, b: Poly<K>): boolean {
    return a.equals(b);
  }
  compare(a: Poly<K>, b: Poly<K>): number {
    const top = a.subtract(b).degree;
    return this.constants.compare(a.coefficient(top), b.coefficient(top));
  }
  add(a: Poly<K>, b: Poly<K>): Poly<K> {
    return a.add(b);
  }
  subtract(a: Poly<K>, b: Poly<K>): Poly<K> {
    return a.subtract(b);
  }
  negate(a: Poly<K>): Poly<K> {
    return a.negate();
  }
  format(a: Poly<K>): string {
    return Polynomial.fromDense(a, 't').toString();
  }
}

/** K[t]. */
export class PolynomialDomain<K> extends RingOfPolynomials<K> {
  readonly polynomials: PolyRing<Poly<K>> = new BivariateRing(this);

  get name(): string {
    return `${this.constants.name}[t]`;
  }
  multiply(a: Poly<K>, b: Poly<K>): Poly<K> {
    return a.multiply(b);
  }
  divide(a: Poly<K>, b: Poly<K>): Poly<K> | undefined {
    return b.isZero() ? undefined : a.divideExactly(b);
  }
}

class BivariateRing<K> extends PolyRing<Poly<K>> {
  fromCoefficients(coefficients: readonly Poly<K>[]): Bivariate<K> {
    return new KroneckerBivariate(this, trimmed(this.base, coefficients));
  }
}

export function degreeInT<K>(f: Bivariate<K>): number {
  return f.coefficients().reduce((most, { degree }) => Math.max(most, degree), 0);
}

/** f(t, t^stride). */
function packed<K>(f: Bivariate<K>, stride: number): Poly<K> {
  return f.ring.base.zero.ring.concatenate(f.coefficients(), stride);
}

class KroneckerBivariate<K> extends PlainPoly<Poly<K>> {
  override multiply(other: Bivariate<K>): Bivariate<K> {
    const stride = degreeInT(this) + degreeInT(other) + 1;
    return this.ring.fromCoefficients(packed(this, stride).multiply(packed(other, stride)).blocks(stride));
  }

  /** If the degrees in t add up, no block of the product has run over, so the univariate quotient is the true one. */
  override divideExactly(divisor: Bivariate<K>): Bivariate<K> | undefined {
    const stride = degreeInT(this) + 1;
    if (degreeInT(divisor) >= stride) return this.isZero() ? this : undefined;
    const blocks = packed(this, stride).divideExactly(packed(divisor, stride))?.blocks(stride);
    const quotient = blocks && this.ring.fromCoefficients(blocks);
    return quotient && degreeInT(quotient) + degreeInT(divisor) < stride ? quotient : undefined;
  }
}

/** f without its content in K[t], and with a monic leading coefficient. */
export function primitivePart<K>(f: Bivariate<K>): Bivariate<K> {
  const lead = f.leadingCoefficient;
  const content = f
    .coefficients()
    .reduce((common, c) => (common.degree === 0 ? common : c.gcd(common)), lead);
  const divisor = content.monic().scale(lead.leadingCoefficient);
  return f.ring.fromCoefficients(f.coefficients().map((c) => c.quotient(divisor)));
}
