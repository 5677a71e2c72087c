import { type Division, PlainPoly, type Poly, PolyRing, trimmed, tabulate } from '@polyfactor/core';
import type { QuotientField } from './field.js';
import type { Vector } from './vectors.js';

/** Polynomials over a quotient. Each coefficient of a product or a quotient is reduced modulo the ideal just once. */
export class QuotientPolyRing<R, G> extends PolyRing<Vector<R>> {
  constructor(readonly field: QuotientField<R, G>) {
    super(field);
  }

  fromCoefficients(coefficients: readonly Vector<R>[]): Poly<Vector<R>> {
    return new QuotientPoly(this, trimmed(this.field, coefficients));
  }
}

export class QuotientPoly<R, G> extends PlainPoly<Vector<R>> {
  declare readonly ring: QuotientPolyRing<R, G>;

  override multiply(other: Poly<Vector<R>>): Poly<Vector<R>> {
    this.requireSameRing(other);
    const [a, b] = [this.coefficients(), other.coefficients()];
    const length = this.isZero() || other.isZero() ? 0 : a.length + b.length - 1;
    return this.ring.fromCoefficients(tabulate(length, (k) => this.convolution(a, b, k, 0)));
  }

  protected override longDivision(divisor: Poly<Vector<R>>): Division<Vector<R>> {
    const { ring } = this;
    const { field } = ring;
    const [b, n] = [divisor.coefficients(), divisor.degree];
    const inverse = field.inverse(divisor.leadingCoefficient);
    const quotient = new Array<Vector<R>>(this.degree - n + 1);
    const left = (k: number, from: number): Vector<R> =>
      field.subtract(this.coefficient(k), this.convolution(quotient, b, k, from));
    for (let i = quotient.length - 1; i >= 0; i--) quotient[i] = field.multiply(left(i + n, i + 1), inverse);
    const remainder = tabulate(n, (k) => left(k, 0));
    return { quotient: ring.fromCoefficients(quotient), remainder: ring.fromCoefficients(remainder) };
  }

  /** Σ aᵢ·b_(k−i) over i ≥ from. */
  private convolution(a: readonly Vector<R>[], b: readonly Vector<R>[], k: number, from: number): Vector<R> {
    const first = Math.max(from, k - b.length + 1);
    const terms = a.slice(first, k + 1);
    return this.ring.field.algebra.dot(
      terms,
      terms.map((_, i) => b[k - first - i]),
    );
  }
}
