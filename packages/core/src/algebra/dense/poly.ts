import { isClassical } from '../../kernels/arithmetic.js';
import { type Deadline, tick } from '../../deadline.js';
import { smallGcd } from '../integers/gcd.js';
import { repeatedSquaring } from '../power.js';
import { INSPECT } from '../printing.js';
import { unitInverse } from '../rings/ring.js';
import { isSymbolOf } from '../sparse/named-terms.js';
import { PLAIN, writeTerms } from '../sparse/notation.js';
import { fromKronecker } from '../sparse/term-list.js';
import { type Division, newtonDivision, reciprocal, schoolbookDivision } from './division.js';
import { type Bezout, euclideanGcd, euclideanResultant, extendedEuclid } from './euclid.js';
import { Modulus } from './modulus.js';
import type { PolyRing } from './poly-ring.js';
import { tabulate } from '../../kernels/tabulate.js';

/** What {@link Poly.collectPowers} finds. */
export interface PowerSums<E> {
  /** One for each step. */
  readonly sums: Poly<E>[];
  /** The vector after the last step. */
  readonly last: Poly<E>;
}

/**
 * An immutable dense polynomial in one unnamed variable: the working type of the univariate algorithms.
 * The methods here are the plain algorithms for any ring. A representation overrides those it does faster.
 */
export abstract class Poly<E> {
  abstract readonly ring: PolyRing<E>;
  /** −1 for the zero polynomial. */
  abstract readonly degree: number;

  /** The coefficient of x^index; zero outside the polynomial. */
  abstract coefficient(index: number): E;

  /** All `degree + 1` coefficients, constant first. */
  coefficients(): readonly E[] {
    return tabulate(this.degree + 1, (i) => this.coefficient(i));
  }

  get leadingCoefficient(): E {
    return this.coefficient(this.degree);
  }

  isZero(): boolean {
    return this.degree < 0;
  }

  equals(other: Poly<E>): boolean {
    return this.degree === other.degree && this.subtract(other).isZero();
  }

  add(other: Poly<E>): Poly<E> {
    return this.zip(other, (a, b) => this.ring.base.add(a, b));
  }

  subtract(other: Poly<E>): Poly<E> {
    return this.zip(other, (a, b) => this.ring.base.subtract(a, b));
  }

  negate(): Poly<E> {
    return this.ring.zero.subtract(this);
  }

  scale(scalar: E): Poly<E> {
    return this.ring.fromCoefficients(this.coefficients().map((c) => this.ring.base.multiply(c, scalar)));
  }

  multiply(other: Poly<E>): Poly<E> {
    this.requireSameRing(other);
    const { base } = this.ring;
    const right = other.coefficients();
    const product = new Array<E>(Math.max(0, this.degree + right.length)).fill(base.zero);
    this.coefficients().forEach((a, i) => {
      if (base.isZero(a)) return;
      tick();
      right.forEach((b, j) => (product[i + j] = base.add(product[i + j], base.multiply(a, b))));
    });
    return this.ring.fromCoefficients(product);
  }

  /** `this.multiply(other).slice(start, end)`, which some representations find for less. */
  multiplySlice(other: Poly<E>, start: number, end: number): Poly<E> {
    return this.slice(0, end).multiply(other.slice(0, end)).slice(start, end);
  }

  power(exponent: number): Poly<E> {
    return exponent === 0
      ? this.ring.one
      : repeatedSquaring<Poly<E>>(this, exponent, (a, b) => a.multiply(b));
  }

  /** The terms of degree `start` up to but not including `end`, divided by x^start. */
  slice(start: number, end: number = Infinity): Poly<E> {
    return this.ring.fromCoefficients(this.coefficients().slice(start, end));
  }

  /** f·x^places, for places ≥ 0. */
  shift(places: number): Poly<E> {
    return this.ring.fromCoefficients(
      new Array<E>(places).fill(this.ring.base.zero).concat(this.coefficients()),
    );
  }

  /** x^degree·f(1/x), for a degree no smaller than that of f. */
  reverse(degree: number = this.degree): Poly<E> {
    return this.ring.fromCoefficients(this.coefficients().toReversed()).shift(degree - this.degree);
  }

  /** As a vector: entry i of the result is coefficient `indices[i]`. */
  gather(indices: Uint32Array): Poly<E> {
    return this.ring.fromCoefficients(Array.from(indices, (index) => this.coefficient(index)));
  }

  /** As a vector: coefficient i is added into entry `targets[i]` of the result, which has `length` entries. */
  collect(targets: Uint32Array, length: number): Poly<E> {
    const { base } = this.ring;
    const sums = new Array<E>(length).fill(base.zero);
    this.coefficients().forEach((c, i) => (sums[targets[i]] = base.add(sums[targets[i]], c)));
    return this.ring.fromCoefficients(sums);
  }

  /** As vectors: the product entry by entry. */
  pointwise(other: Poly<E>): Poly<E> {
    return this.ring.fromCoefficients(
      this.coefficients().map((c, i) => this.ring.base.multiply(c, other.coefficient(i))),
    );
  }

  /** As vectors: entry i times entry `indices[i]` of the weights. */
  weigh(weights: Poly<E>, indices: Uint32Array): Poly<E> {
    return this.pointwise(weights.gather(indices));
  }

  /** As vectors: takes one or more steps of {@link Poly.pointwise} by the ratios, and {@link Poly.collect}s after each. */
  collectPowers(ratios: Poly<E>, targets: Uint32Array, length: number, steps: number): PowerSums<E> {
    let last = this.slice(0);
    const sums = tabulate(steps, () => (last = last.pointwise(ratios)).collect(targets, length));
    return { sums, last };
  }

  /** Cuts f into blocks of `stride` coefficients, keeps those from `start` up to `end` of each, and lays them `newStride` apart. */
  regroup(stride: number, start: number, end: number, newStride: number): Poly<E> {
    return this.ring.concatenate(
      this.blocks(stride).map((block) => block.slice(start, end)),
      newStride,
    );
  }

  /** The polynomials b₀, b₁, … of degree below `stride` with f = Σ bᵢ·x^(i·stride). */
  blocks(stride: number): Poly<E>[] {
    return tabulate(Math.ceil((this.degree + 1) / stride), (i) => this.slice(i * stride, (i + 1) * stride));
  }

  /** f(x^k). */
  inflate(k: number): Poly<E> {
    const spread = new Array<E>(Math.max(0, this.degree * k + 1)).fill(this.ring.base.zero);
    this.coefficients().forEach((c, i) => (spread[i * k] = c));
    return this.ring.fromCoefficients(spread);
  }

  /** The g with f = g(x^k), for a k that divides {@link Poly.deflation}. */
  deflate(k: number): Poly<E> {
    return this.ring.fromCoefficients(this.coefficients().filter((_, i) => i % k === 0));
  }

  /** The largest k for which f is a polynomial in x^k; 0 for a constant. */
  deflation(): number {
    let k = 0;
    for (let i = this.degree; i > 0 && k !== 1; i--) {
      if (!this.ring.base.isZero(this.coefficient(i))) k = smallGcd(k, i);
    }
    return k;
  }

  derivative(): Poly<E> {
    const { base } = this.ring;
    const scaled = this.coefficients().map((c, i) => base.multiply(c, base.fromInteger(BigInt(i))));
    return this.ring.fromCoefficients(scaled.slice(1));
  }

  evaluate(point: E): E {
    const { base } = this.ring;
    return this.coefficients().reduceRight((value, c) => base.add(base.multiply(value, point), c), base.zero);
  }

  /** f(x + c). */
  translate(c: E): Poly<E> {
    const { ring } = this;
    if (ring.base.isZero(c)) return this;
    return this.coefficients().reduceRight(
      (sum, a) => sum.shift(1).add(sum.scale(c)).add(ring.constant(a)),
      ring.zero,
    );
  }

  /** f divided by its leading coefficient, which must be a unit. Zero stays zero. */
  monic(): Poly<E> {
    const { base } = this.ring;
    const lead = this.leadingCoefficient;
    return this.isZero() || base.equals(lead, base.one) ? this : this.scale(unitInverse(base, lead));
  }

  /** Division with remainder by a polynomial whose leading coefficient is a unit. */
  divRem(divisor: Poly<E>): Division<E> {
    this.requireSameRing(divisor);
    if (divisor.isZero()) throw new RangeError('division by the zero polynomial');
    const quotientDegree = this.degree - divisor.degree;
    if (quotientDegree < 0) return { quotient: this.ring.zero, remainder: this };
    if (isClassical || Math.min(quotientDegree, divisor.degree) < this.ring.newtonCrossover)
      return this.longDivision(divisor);
    return newtonDivision(this, divisor, reciprocal(divisor, quotientDegree));
  }

  quotient(divisor: Poly<E>): Poly<E> {
    return this.divRem(divisor).quotient;
  }

  remainder(divisor: Poly<E>): Poly<E> {
    return this.divRem(divisor).remainder;
  }

  /** The quotient when the division is exact, and otherwise `undefined`. Over Z, any divisor but 0 will do. */
  divideExactly(divisor: Poly<E>): Poly<E> | undefined {
    const { quotient, remainder } = this.divRem(divisor);
    return remainder.isZero() ? quotient : undefined;
  }

  /** Over a field, the monic gcd. Over Z, the gcd with a positive leading coefficient. */
  gcd(other: Poly<E>, deadline?: Deadline): Poly<E> {
    return euclideanGcd(this, other, deadline);
  }

  /** Over a field, the monic gcd with the cofactors of least degree. */
  extendedGcd(other: Poly<E>, deadline?: Deadline): Bezout<E> {
    return extendedEuclid(this, other, deadline);
  }

  /** Over a field, 1/f modulo a polynomial that is not constant, if the two are coprime. */
  inverseModulo(modulus: Poly<E>, deadline?: Deadline): Poly<E> | undefined {
    const { gcd, s } = this.extendedGcd(modulus, deadline);
    return gcd.degree === 0 ? s : undefined;
  }

  /** Over a field, lc(f)^(deg g) times the product of the values of g at the roots of f. */
  resultant(g: Poly<E>): E {
    return euclideanResultant(this, g);
  }

  /** Prepares for repeated arithmetic modulo f, which must not be constant and must lead with a unit. */
  asModulus(): Modulus<E> {
    return new Modulus(this);
  }

  /** Plain syntax, with the variable written as x, or as x_ if the coefficients have an x of their own. */
  toString(): string {
    let variable = 'x';
    while (isSymbolOf(this.ring.base, variable)) variable += '_';
    return writeTerms(PLAIN, fromKronecker(this, [this.degree + 1]), [variable]);
  }

  /** The same text as {@link Poly.toString}. */
  toJSON(): string {
    return this.toString();
  }

  /** @hidden */
  [INSPECT](): string {
    return this.toString();
  }

  /** {@link Poly.divRem} below the Newton crossover, for a divisor of no higher degree than f. */
  protected longDivision(divisor: Poly<E>): Division<E> {
    return schoolbookDivision(this, divisor);
  }

  /** Each ring has one representation, so after this check an override may read the other's storage. */
  protected requireSameRing(other: Poly<E>): void {
    if (other.ring === this.ring || other.ring.base.name === this.ring.base.name) return;
    throw new TypeError(`cannot combine polynomials over ${this.ring.base.name} and ${other.ring.base.name}`);
  }

  private zip(other: Poly<E>, combine: (a: E, b: E) => E): Poly<E> {
    this.requireSameRing(other);
    const combined: E[] = [];
    for (let i = 0; i <= Math.max(this.degree, other.degree); i++) {
      combined.push(combine(this.coefficient(i), other.coefficient(i)));
    }
    return this.ring.fromCoefficients(combined);
  }
}
