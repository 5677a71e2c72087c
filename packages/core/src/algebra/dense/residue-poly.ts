import type { Deadline } from '../../deadline.js';
import { type Ring, unitInverse } from '../rings/ring.js';
import type { Division } from './division.js';
import type { Bezout } from './euclid.js';
import { PolyRing, type RowCombiner } from './poly-ring.js';
import { Poly } from './poly.js';
import { tabulate } from '../../kernels/tabulate.js';

/**
 * Divides each block of a long polynomial by d, with Barrett's product in place of a division.
 * @param length the most coefficients in a block. Twice the degree of a quotient must be less than the stride.
 */
export function blockDivider<K>(d: Poly<K>, length: number, stride: number): (blocks: Poly<K>) => Poly<K> {
  const reach = length - 1 - d.degree;
  const high = (blocks: Poly<K>): Poly<K> => blocks.regroup(stride, d.degree, stride, stride);
  if (reach < 0) return () => d.ring.zero;
  if (d.slice(0, d.degree).isZero()) return high;
  const reciprocal = d.ring.one.shift(length - 1).quotient(d);
  return (blocks) => high(blocks).multiply(reciprocal).regroup(stride, reach, stride, stride);
}

/** (K[t]/(m))[x] as one polynomial over K. Its coefficients lie far enough apart for their products not to meet. */
export class ResiduePolyRing<K> extends PolyRing<Poly<K>> {
  override readonly newtonCrossover: number = 4;
  /** deg m. */
  readonly width: number;
  readonly stride: number;
  /** Whether m is a power of t, so that to reduce is to truncate. */
  readonly isSeries: boolean;
  private readonly divide: (blocks: Poly<K>) => Poly<K>;

  /** @param base K[t]/(m), whose elements are the remainders by a monic m */
  constructor(
    base: Ring<Poly<K>>,
    readonly modulus: Poly<K>,
  ) {
    super(base);
    this.width = modulus.degree;
    this.isSeries = modulus.slice(0, modulus.degree).isZero();
    this.stride = 2 * this.width - 1;
    this.divide = blockDivider(modulus, this.stride, this.stride);
  }

  fromCoefficients(coefficients: readonly Poly<K>[]): ResiduePoly<K> {
    return new ResiduePoly(this, this.modulus.ring.concatenate(coefficients, this.stride));
  }

  /** From blocks that are not yet reduced modulo m. */
  reduce(blocks: Poly<K>): ResiduePoly<K> {
    const { modulus, stride, width } = this;
    if (width === 1) return new ResiduePoly(this, blocks);
    const reduced = this.isSeries
      ? blocks.regroup(stride, 0, width, stride)
      : blocks.subtract(this.divide(blocks).multiply(modulus));
    return new ResiduePoly(this, reduced);
  }

  /** A scalar's digits are the scalars for the row times 1, t, t², … */
  override rowCombiner(rows: readonly Poly<Poly<K>>[]): RowCombiner<Poly<K>> {
    const { width, stride } = this;
    const multiples = rows.flatMap((row) => tabulate(width, (j) => digitsOf(row).shift(j)));
    const combine = multiples[0].ring.rowCombiner(multiples);
    return (scalars) =>
      combine(digitsOf(scalars).regroup(stride, 0, width, width)).map((sum) => this.reduce(sum));
  }
}

export function digitsOf<K>(f: Poly<Poly<K>>): Poly<K> {
  if (f instanceof ResiduePoly) return (f as ResiduePoly<K>).digits;
  throw new TypeError(`a polynomial over ${f.ring.base.name} is not stored as residues`);
}

export class ResiduePoly<K> extends Poly<Poly<K>> {
  readonly degree: number;

  constructor(
    readonly ring: ResiduePolyRing<K>,
    readonly digits: Poly<K>,
  ) {
    super();
    this.degree = Math.floor(digits.degree / ring.stride);
  }

  coefficient(index: number): Poly<K> {
    const { stride, width, base } = this.ring;
    return index < 0 || index > this.degree
      ? base.zero
      : this.digits.slice(index * stride, index * stride + width);
  }

  override add(other: Poly<Poly<K>>): ResiduePoly<K> {
    return this.with(this.digits.add(this.operand(other)));
  }

  override subtract(other: Poly<Poly<K>>): ResiduePoly<K> {
    return this.with(this.digits.subtract(this.operand(other)));
  }

  override scale(scalar: Poly<K>): ResiduePoly<K> {
    return scalar.degree <= 0
      ? this.with(this.digits.scale(scalar.coefficient(0)))
      : this.ring.reduce(this.digits.multiply(scalar));
  }

  override multiply(other: Poly<Poly<K>>): ResiduePoly<K> {
    return this.ring.reduce(this.digits.multiply(this.operand(other)));
  }

  override multiplySlice(other: Poly<Poly<K>>, start: number, end: number): ResiduePoly<K> {
    const { stride } = this.ring;
    return this.ring.reduce(this.digits.multiplySlice(this.operand(other), start * stride, end * stride));
  }

  override slice(start: number, end: number = Infinity): ResiduePoly<K> {
    return this.with(this.digits.slice(start * this.ring.stride, end * this.ring.stride));
  }

  override shift(places: number): ResiduePoly<K> {
    return this.with(this.digits.shift(places * this.ring.stride));
  }

  override divRem(divisor: Poly<Poly<K>>): Division<Poly<K>> {
    if (this.ring.width > 1) return super.divRem(divisor);
    const { quotient, remainder } = this.digits.divRem(this.operand(divisor));
    return { quotient: this.with(quotient), remainder: this.with(remainder) };
  }

  override gcd(other: Poly<Poly<K>>, deadline?: Deadline): Poly<Poly<K>> {
    return this.ring.width > 1
      ? super.gcd(other, deadline)
      : this.with(this.digits.gcd(this.operand(other), deadline));
  }

  override extendedGcd(other: Poly<Poly<K>>, deadline?: Deadline): Bezout<Poly<K>> {
    if (this.ring.width > 1) return super.extendedGcd(other, deadline);
    const { gcd, s, t } = this.digits.extendedGcd(this.operand(other), deadline);
    return { gcd: this.with(gcd), s: this.with(s), t: this.with(t) };
  }

  /** The blocks of the remainder have room for products, so only its top one is reduced at each step. */
  protected override longDivision(divisor: Poly<Poly<K>>): Division<Poly<K>> {
    const { ring } = this;
    const { base, stride, modulus } = ring;
    const [inverse, lower] = [
      unitInverse(base, divisor.leadingCoefficient),
      digitsOf(divisor.slice(0, divisor.degree)),
    ];
    const quotient = new Array<Poly<K>>(this.degree - divisor.degree + 1);
    let rest = this.digits;
    for (let i = quotient.length - 1; i >= 0; i--) {
      const top = (i + divisor.degree) * stride;
      quotient[i] = base.multiply(rest.slice(top, top + stride).remainder(modulus), inverse);
      rest = rest.subtract(lower.multiply(quotient[i]).shift(i * stride));
    }
    return {
      quotient: ring.fromCoefficients(quotient),
      remainder: ring.reduce(rest.slice(0, divisor.degree * stride)),
    };
  }

  private with(digits: Poly<K>): ResiduePoly<K> {
    return new ResiduePoly(this.ring, digits);
  }

  private operand(other: Poly<Poly<K>>): Poly<K> {
    this.requireSameRing(other);
    return digitsOf(other);
  }
}
