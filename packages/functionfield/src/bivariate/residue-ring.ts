import {
  type FiniteField,
  type Modulus,
  type Poly,
  type Random,
  ResiduePolyRing,
  seriesInverse,
  unitInverse,
  tabulate,
} from '@polyfactor/core';
import { RingOfPolynomials } from './polynomial-ring.js';

/** K[t]/(m), for a monic m. */
export class ResidueRing<K> extends RingOfPolynomials<K> {
  readonly polynomials: ResiduePolyRing<K>;
  readonly isSeries: boolean;
  private readonly prepared: Modulus<K>;

  constructor(
    constants: FiniteField<K>,
    readonly modulus: Poly<K>,
  ) {
    super(constants);
    this.prepared = modulus.asModulus();
    this.polynomials = new ResiduePolyRing(this, modulus);
    this.isSeries = this.polynomials.isSeries;
  }

  get name(): string {
    return `${this.constants.name}[t]/(${this.format(this.modulus)})`;
  }

  reduce(a: Poly<K>): Poly<K> {
    return this.isSeries ? a.slice(0, this.modulus.degree) : this.prepared.reduce(a);
  }

  multiply(a: Poly<K>, b: Poly<K>): Poly<K> {
    return this.isSeries ? a.multiplySlice(b, 0, this.modulus.degree) : this.prepared.multiply(a, b);
  }

  divide(a: Poly<K>, b: Poly<K>): Poly<K> | undefined {
    if (this.isSeries && this.constants.isZero(b.coefficient(0))) return undefined;
    const inverse =
      this.isSeries && b.degree > 0 ? seriesInverse(b, this.modulus.degree) : b.inverseModulo(this.modulus);
    return inverse && this.multiply(a, inverse);
  }
}

/** K[t]/(v), for an irreducible v. */
export class ResidueField<K> extends ResidueRing<K> implements FiniteField<Poly<K>> {
  readonly order: bigint = this.constants.order ** BigInt(this.modulus.degree);
  readonly degree: number = this.constants.degree * this.modulus.degree;

  inverse(a: Poly<K>): Poly<K> {
    return unitInverse(this, a);
  }

  random(source: Random): Poly<K> {
    const { constants, modulus } = this;
    return modulus.ring.fromCoefficients(tabulate(modulus.degree, () => constants.random(source)));
  }
}
