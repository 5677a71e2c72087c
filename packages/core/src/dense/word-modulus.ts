import type { PreparedModulus } from '../kernels/word.js';
import { Modulus } from './modulus.js';
import type { Poly } from './poly.js';
import type { WordPoly, WordPolyRing } from './word-poly.js';

/** Up to this degree of the quotient, long division is faster than two products. */
const SHORT_QUOTIENT = 12;

/** A modulus whose products and remainders each take one call to the kernel. */
export class WordModulus extends Modulus<bigint> {
  private readonly ring: WordPolyRing;
  private cachedPreparation?: PreparedModulus;

  constructor(f: WordPoly) {
    super(f);
    this.ring = f.ring;
  }

  override reduce(a: Poly<bigint>): Poly<bigint> {
    const n = this.polynomial.degree;
    if (a.degree <= n + SHORT_QUOTIENT || a.degree > 2 * n - 2) return super.reduce(a);
    return this.ring.fromWords(this.ring.kernel.reduce(this.ring.wordsOf(a), this.prepared));
  }

  override multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const { ring } = this;
    const n = this.polynomial.degree;
    if (a.degree + b.degree < n || Math.max(a.degree, b.degree) >= n) return super.multiply(a, b);
    return ring.fromWords(ring.kernel.multiplyReduced(ring.wordsOf(a), ring.wordsOf(b), this.prepared));
  }

  override multiplier(b: Poly<bigint>): (a: Poly<bigint>) => Poly<bigint> {
    const { ring } = this;
    const n = this.polynomial.degree;
    const fixed = this.reduce(b);
    if (fixed.degree <= SHORT_QUOTIENT) return (a) => this.reduce(a.multiply(fixed));
    const overF = fixed.multiplySlice(this.reciprocal(n - 1), n - 1, Infinity);
    const times = ring.kernel.multiplier(ring.wordsOf(fixed), ring.wordsOf(overF), this.prepared);
    return (a) => {
      const reduced = this.reduce(a);
      return reduced.isZero() ? reduced : ring.fromWords(times(ring.wordsOf(reduced)));
    };
  }

  private get prepared(): PreparedModulus {
    const { ring, polynomial: f } = this;
    return (this.cachedPreparation ??= ring.kernel.prepareModulus(
      ring.wordsOf(f.negate()),
      ring.wordsOf(this.reciprocal(f.degree - 1)),
    ));
  }
}
