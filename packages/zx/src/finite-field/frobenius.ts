import type { Deadline, FiniteField, Modulus, Poly } from '@polyfactor/core';
import { type Costs, costsOver } from './costs.js';

/** Powers of the automorphism g ↦ g^q of GF(q)[x]/f, by powering or by composition, whichever costs less. */
export class Frobenius<E> {
  readonly costs: Costs;
  /** The cost of one q-th power by repeated squaring. */
  private readonly powering: number;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly deadline: Deadline,
  ) {
    const bits = field.order.toString(2).slice(1);
    this.costs = costsOver(field);
    this.powering = bits.length * this.costs.square + bits.replaceAll('0', '').length;
  }

  /** x^q mod f. */
  ofX(modulus: Modulus<E>): Poly<E> {
    return modulus.power(modulus.polynomial.ring.x, this.field.order, this.deadline);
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
}
