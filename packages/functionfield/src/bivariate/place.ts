import { blockDivider, digitsOf, type Place, type Poly, type PolyMap, ResiduePoly } from '@polyfactor/core';
import type { Bivariate, PolynomialDomain } from './polynomial-ring.js';
import { ResidueField, ResidueRing } from './residue-ring.js';

/** The linear lifters gain this many digits at a step. */
const DIGITS_PER_WORD = 4;

/**
 * The place of K[t] at a monic irreducible v. For v = t − α, residues are written in powers of v, which makes them
 * truncated series and changes no degree.
 */
export class PolynomialPlace<K> implements Place<Poly<K>> {
  readonly over = 'GF(q)[t]';
  readonly wordPrecision: number = DIGITS_PER_WORD;
  readonly residueField: ResidueField<K>;
  /** v as residues write it. */
  private readonly local: Poly<K>;
  private readonly rings = new Map<number, ResidueRing<K>>();
  private readonly translations = new Map<string, PolyMap<K>>();

  constructor(
    private readonly domain: PolynomialDomain<K>,
    readonly prime: Poly<K>,
  ) {
    this.local = prime.degree === 1 ? prime.ring.x : prime;
    this.residueField = new ResidueField(domain.constants, this.local);
    this.rings.set(1, this.residueField);
  }

  modulus(precision: number): Poly<K> {
    return this.prime.power(precision);
  }

  ring(precision: number): ResidueRing<K> {
    let ring = this.rings.get(precision);
    if (!ring)
      this.rings.set(precision, (ring = new ResidueRing(this.domain.constants, this.localPower(precision))));
    return ring;
  }

  reduce(f: Bivariate<K>, precision: number): Bivariate<K> {
    const ring = this.ring(precision);
    const toLocal = this.translation('in', precision) ?? ((c: Poly<K>) => ring.reduce(c));
    return ring.polynomials.fromCoefficients(f.coefficients().map(toLocal));
  }

  represent(f: Bivariate<K>): Bivariate<K> {
    const fromLocal = this.translation('out', this.precisionOf(f));
    return this.domain.polynomials.fromCoefficients(
      fromLocal ? f.coefficients().map(fromLocal) : f.coefficients(),
    );
  }

  resize(f: Bivariate<K>, precision: number): Bivariate<K> {
    const [from, to] = [this.ring(this.precisionOf(f)), this.ring(precision)];
    if (from === to) return f;
    const { width, stride } = from.polynomials;
    let digits = digitsOf(f);
    if (!to.isSeries)
      digits = digits.subtract(blockDivider(to.modulus, width, stride)(digits).multiply(to.modulus));
    return new ResiduePoly(
      to.polynomials,
      digits.regroup(stride, 0, Math.min(width, to.modulus.degree), to.polynomials.stride),
    );
  }

  shiftUp(f: Bivariate<K>, exponent: number, precision: number): Bivariate<K> {
    const { polynomials, isSeries } = this.ring(precision);
    if (exponent >= precision) return polynomials.zero;
    const kept = this.precisionOf(f) + exponent > precision ? this.resize(f, precision - exponent) : f;
    const digits = digitsOf(this.resize(kept, precision));
    return new ResiduePoly(
      polynomials,
      isSeries ? digits.shift(exponent) : digits.multiply(this.localPower(exponent)),
    );
  }

  shiftDown(f: Bivariate<K>, exponent: number, precision: number): Bivariate<K> {
    const { polynomials } = this.ring(this.precisionOf(f));
    const divide = blockDivider(this.localPower(exponent), polynomials.width, polynomials.stride);
    return this.resize(new ResiduePoly(polynomials, divide(digitsOf(f))), precision);
  }

  private localPower(exponent: number): Poly<K> {
    return this.local.degree === 1 ? this.local.shift(exponent).slice(1) : this.local.power(exponent);
  }

  precisionOf(f: Bivariate<K>): number {
    if (f instanceof ResiduePoly) return f.ring.width / this.prime.degree;
    throw new TypeError(`a polynomial over ${f.ring.base.name} belongs to no place`);
  }

  /** c(t) ↦ c(t ± α) at this precision, for v = t − α with α ≠ 0. */
  private translation(direction: 'in' | 'out', precision: number): PolyMap<K> | undefined {
    const { prime, local } = this;
    if (prime.equals(local)) return undefined;
    const image = direction === 'out' ? prime : local.add(local).subtract(prime);
    if (precision === 1) return (c) => c.ring.constant(c.evaluate(image.coefficient(0)));
    const key = `${direction} ${precision}`;
    const map =
      this.translations.get(key) ?? this.localPower(precision).asModulus().composer(image, precision);
    this.translations.set(key, map);
    return map;
  }
}
