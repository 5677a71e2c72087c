import {
  type Bezout,
  type Deadline,
  type Division,
  Poly,
  PolyRing,
  type RowCombiner,
  unitInverse,
} from '@polyfactor/core';
import type { ResidueRing } from './residue-ring.js';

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
  private readonly divide: (blocks: Poly<K>) => Poly<K>;

  constructor(readonly residues: ResidueRing<K>) {
    super(residues);
    this.width = residues.modulus.degree;
    this.stride = 2 * this.width - 1;
    this.divide = blockDivider(residues.modulus, this.stride, this.stride);
  }

  fromCoefficients(coefficients: readonly Poly<K>[]): ResiduePoly<K> {
    return new ResiduePoly(this, this.residues.modulus.ring.concatenate(coefficients, this.stride));
  }

  /** From blocks that are not yet reduced modulo m. */
  reduce(blocks: Poly<K>): ResiduePoly<K> {
    const { residues, stride, width } = this;
    if (width === 1) return new ResiduePoly(this, blocks);
    const reduced = residues.isSeries
      ? blocks.regroup(stride, 0, width, stride)
      : blocks.subtract(this.divide(blocks).multiply(residues.modulus));
    return new ResiduePoly(this, reduced);
  }

  /** A scalar's digits are the scalars for the row times 1, t, t², … */
  override rowCombiner(rows: readonly Poly<Poly<K>>[]): RowCombiner<Poly<K>> {
    const { width, stride } = this;
    const multiples = rows.flatMap((row) => Array.from({ length: width }, (_, j) => digitsOf(row).shift(j)));
    const combine = multiples[0].ring.rowCombiner(multiples);
    return (scalars) =>
      combine(digitsOf(scalars).regroup(stride, 0, width, width)).map((sum) => this.reduce(sum));
  }
}

export function digitsOf<K>(f: Poly<Poly<K>>): Poly<K> {
  if (f instanceof ResiduePoly) return (f as ResiduePoly<K>).digits;
  throw new TypeError(`a polynomial over ${f.ring.base.name} belongs to no place`);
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

  protected override longDivision(divisor: Poly<Poly<K>>): Division<Poly<K>> {
    const { base } = this.ring;
    const inverse = unitInverse(base, divisor.leadingCoefficient);
    const digits = new Array<Poly<K>>(this.degree - divisor.degree + 1);
    let remainder = this.slice(0);
    for (let i = digits.length - 1; i >= 0; i--) {
      digits[i] = base.multiply(remainder.coefficient(i + divisor.degree), inverse);
      remainder = remainder.subtract(divisor.scale(digits[i]).shift(i));
    }
    return { quotient: this.ring.fromCoefficients(digits), remainder };
  }

  private with(digits: Poly<K>): ResiduePoly<K> {
    return new ResiduePoly(this.ring, digits);
  }

  private operand(other: Poly<Poly<K>>): Poly<K> {
    this.requireSameRing(other);
    return digitsOf(other);
  }
}
