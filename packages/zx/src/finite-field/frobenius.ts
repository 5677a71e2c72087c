import type { Deadline, FiniteField, Modulus, Poly } from '@polyfactor/core';

// Costs here are counted in products modulo f, of degree n.

/** The matrix product within one composition costs about n divided by this. */
const MATRIX_RATIO = 400;
/** In characteristic 2 a square needs only its reduction. */
const BINARY_SQUARE_COST = 0.4;

/** The cost of one q-th power by repeated squaring. */
function poweringCost<E>(field: FiniteField<E>): number {
  if (field.characteristic === 2n) return field.degree * BINARY_SQUARE_COST;
  const bits = field.order.toString(2);
  return bits.length + bits.replaceAll('0', '').length - 2;
}

/** The cost of `uses` compositions with one polynomial, its table of powers included. */
export function compositionCost(n: number, uses: number): number {
  return (uses < n ? 2 * Math.sqrt(n * uses) : n) + (uses * n) / MATRIX_RATIO;
}

/** Powers of the automorphism g ↦ g^q of GF(q)[x]/f, by powering or by composition, whichever costs less. */
export class Frobenius<E> {
  private readonly powering: number;

  constructor(
    private readonly field: FiniteField<E>,
    private readonly deadline: Deadline,
  ) {
    this.powering = poweringCost(field);
  }

  /** x^q mod f. */
  ofX(modulus: Modulus<E>): Poly<E> {
    return modulus.power(modulus.polynomial.ring.x, this.field.order, this.deadline);
  }

  /** Prepares g ↦ g^(q^k) mod f for about `uses` calls, given `image` = x^(q^k) modulo a multiple of f. */
  power(modulus: Modulus<E>, k: number, image: Poly<E>, uses: number): (g: Poly<E>) => Poly<E> {
    if (compositionCost(modulus.polynomial.degree, uses) < uses * k * this.powering) {
      return modulus.composer(image, uses, this.deadline);
    }
    const exponent = this.field.order ** BigInt(k);
    return (g) => modulus.power(g, exponent, this.deadline);
  }

  /** What those calls to {@link Frobenius.power} cost in all, for f of degree n. */
  cost(n: number, k: number, uses: number): number {
    return Math.min(compositionCost(n, uses), uses * k * this.powering);
  }
}
