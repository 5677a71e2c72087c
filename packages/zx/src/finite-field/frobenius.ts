import type { Deadline, FiniteField, Modulus, Poly } from '@polyfactor/core';
import { automorphism, isGaloisField } from './automorphisms.js';
import { type Costs, costsOver } from './costs.js';

/** Conjugating the coefficients of one polynomial takes about as long as this many products modulo f. */
const CONJUGATION_COST = 3;

/** What raising to this power by repeated squaring costs. */
function poweringCost(exponent: bigint, costs: Costs): number {
  const bits = exponent.toString(2).slice(1);
  return bits.length * costs.square + bits.replaceAll('0', '').length;
}

/**
 * Powers of the automorphism g ↦ g^p of GF(q)[x]/f, where q = p^k, by powering or by composition, whichever costs less.
 * One object serves one f and its divisors.
 */
export class Frobenius<E> {
  readonly costs: Costs;
  /** The cost of one q-th power by repeated squaring. */
  private readonly powering: number;
  /** The same for a p-th power. */
  private readonly primePowering: number;
  /** x^p mod f, once {@link Frobenius.ofX} has found it. */
  private primeImage?: Poly<E>;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly deadline: Deadline,
  ) {
    this.costs = costsOver(field);
    this.powering = poweringCost(field.order, this.costs);
    this.primePowering = poweringCost(field.characteristic, this.costs);
  }

  /** x^q mod f. */
  ofX(modulus: Modulus<E>): Poly<E> {
    const { field, deadline } = this;
    const { x } = modulus.polynomial.ring;
    if (!this.doubles(modulus, 1)) return modulus.power(x, field.order, deadline);
    this.primeImage = this.primeImageModulo(modulus);
    return this.byDoubling(modulus, x.ring.zero).image;
  }

  /** a + a^p + … + a^(q/p) mod f. Where a is a constant of GF(q), this is its trace in GF(p). */
  absoluteTrace(modulus: Modulus<E>, a: Poly<E>): Poly<E> {
    const { field, deadline } = this;
    if (this.doubles(modulus, 2)) return this.byDoubling(modulus, a).sum;
    let sum = a;
    for (let i = 1; i < field.degree; i++) sum = modulus.power(sum, field.characteristic, deadline).add(a);
    return sum;
  }

  /** Prepares g ↦ g^p mod f for about `uses` calls. */
  primePower(modulus: Modulus<E>, uses: number): (g: Poly<E>) => Poly<E> {
    return this.leap(modulus, 1, this.primeImageModulo(modulus), uses);
  }

  /** Prepares g ↦ g^(q^k) mod f for about `uses` calls, given `image` = x^(q^k) modulo a multiple of f. */
  power(modulus: Modulus<E>, k: number, image: Poly<E>, uses: number): (g: Poly<E>) => Poly<E> {
    if (this.compositionCost(modulus.polynomial.degree, uses) < uses * k * this.powering) {
      return modulus.composer(image, uses, this.deadline);
    }
    const exponent = this.field.order ** BigInt(k);
    return (g) => modulus.power(g, exponent, this.deadline);
  }

  /** What those calls to {@link Frobenius.power} cost in all, for f of degree n. */
  cost(n: number, k: number, uses: number): number {
    return Math.min(this.compositionCost(n, uses), uses * k * this.powering);
  }

  /** The cost of `uses` compositions with one polynomial, its table of powers included. */
  compositionCost(n: number, uses: number): number {
    const products = uses < n ? 2 * Math.sqrt(n * uses) : n;
    return products * this.costs.prepared + uses * n * this.costs.matrix;
  }

  private primeImageModulo(modulus: Modulus<E>): Poly<E> {
    return this.primeImage
      ? modulus.reduce(this.primeImage)
      : modulus.power(modulus.polynomial.ring.x, this.field.characteristic, this.deadline);
  }

  /** Whether the last doubling, from p^(k/2) to p^k, is cheaper by composition, for this many polynomials. */
  private doubles(modulus: Modulus<E>, uses: number): boolean {
    const { field } = this;
    const cost = this.leapCost(modulus.polynomial.degree, uses);
    return isGaloisField(field) && cost < (field.degree >> 1) * this.primePowering;
  }

  /** x^(p^k) and a + a^p + … + a^(p^(k−1)), in about log k leaps (Kaltofen and Shoup, 1997). */
  private byDoubling(modulus: Modulus<E>, a: Poly<E>): { image: Poly<E>; sum: Poly<E> } {
    const doublings = this.field.degree.toString(2).slice(1);
    const uses = a.isZero() ? 1 : 2;
    const first = this.primeImageModulo(modulus);
    let step: ((g: Poly<E>) => Poly<E>) | undefined;
    // `sum` has i terms, and `image` is x^(p^i).
    let [sum, image, i] = [a, first, 1];
    for (const bit of doublings) {
      const leap = this.leap(modulus, i, image, uses);
      [sum, image, i] = [leap(sum).add(sum), leap(image), 2 * i];
      if (bit === '0') continue;
      step ??= this.leap(modulus, 1, first, uses * doublings.replaceAll('0', '').length);
      [sum, image, i] = [step(sum).add(a), step(image), i + 1];
    }
    return { image, sum };
  }

  /** Prepares g ↦ g^(p^i), given `image` = x^(p^i). In characteristic p, (Σ cⱼ·x^j)^(p^i) = Σ cⱼ^(p^i)·image^j. */
  private leap(modulus: Modulus<E>, i: number, image: Poly<E>, uses: number): (g: Poly<E>) => Poly<E> {
    const { field, deadline } = this;
    const { ring, degree: n } = modulus.polynomial;
    const canCompose = field.degree === 1 || isGaloisField(field);
    if (this.leapCost(n, uses) >= uses * i * this.primePowering || !canCompose) {
      const exponent = field.characteristic ** BigInt(i);
      return (g) => (g.isZero() ? g : modulus.power(g, exponent, deadline));
    }
    const compose = modulus.composer(image, uses, deadline);
    if (!isGaloisField(field)) return compose;
    const map = automorphism(field, i, uses * n) as unknown as (c: E) => E;
    return (g) => compose(ring.fromCoefficients(g.coefficients().map((c) => map(c))));
  }

  private leapCost(n: number, uses: number): number {
    return this.compositionCost(n, uses) + uses * CONJUGATION_COST;
  }
}
