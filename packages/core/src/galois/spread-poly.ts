import { PlainPoly, trimmed } from '../dense/plain-poly.js';
import { PolyRing } from '../dense/poly-ring.js';
import type { Poly } from '../dense/poly.js';
import type { GaloisField } from './field.js';

type Element = Poly<bigint>;

/** The product by Kronecker's substitution: the digits of each coefficient are spread out in one long polynomial. */
export function spreadProduct(field: GaloisField, a: Poly<Element>, b: Poly<Element>): Element[] {
  const stride = 2 * field.degree - 1;
  const spread = (f: Poly<Element>): Element =>
    field.residues.fromCoefficients(
      f.coefficients().flatMap((c) => Array.from({ length: stride }, (_, j) => c.coefficient(j))),
    );
  const product = spread(a).multiply(spread(b));
  return Array.from({ length: Math.ceil((product.degree + 1) / stride) }, (_, i) =>
    field.modulus.reduce(product.slice(i * stride, (i + 1) * stride)),
  );
}

/** Polynomials over GF(p^k) for a p of more than one word. */
export class SpreadPolyRing extends PolyRing<Element> {
  override readonly newtonCrossover: number = 16;

  constructor(readonly field: GaloisField) {
    super(field);
  }

  fromCoefficients(coefficients: readonly Element[]): Poly<Element> {
    return new SpreadPoly(this, trimmed(this.field, coefficients));
  }
}

class SpreadPoly extends PlainPoly<Element> {
  declare readonly ring: SpreadPolyRing;

  override multiply(other: Poly<Element>): Poly<Element> {
    this.requireSameRing(other);
    return this.ring.fromCoefficients(spreadProduct(this.ring.field, this, other));
  }
}
