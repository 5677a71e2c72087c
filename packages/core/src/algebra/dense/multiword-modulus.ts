import { isClassical } from '../../kernels/arithmetic.js';
import type { LimbArithmetic, LimbModulus } from '../../kernels/multiword.js';
import { Modulus, type PolyMap } from './modulus.js';
import type { PackedPolyRing } from './packed-poly.js';
import type { Poly } from './poly.js';

/** A modulus over a large prime that keeps f, its reciprocal and each multiplier in transformed form. */
export class MultiwordModulus extends Modulus<bigint> {
  private cachedProducts?: LimbModulus;

  constructor(
    private readonly ring: PackedPolyRing,
    private readonly arithmetic: LimbArithmetic,
    f: Poly<bigint>,
  ) {
    super(f);
  }

  override multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const isShort = Math.min(a.degree, b.degree) <= 1 || a.degree + b.degree < this.polynomial.degree;
    if (isClassical || isShort) return super.multiply(a, b);
    return this.ring.fromWords(this.products.multiply(this.reducedWords(a), this.reducedWords(b)));
  }

  override multiplier(b: Poly<bigint>): PolyMap<bigint> {
    if (isClassical) return super.multiplier(b);
    const { ring } = this;
    const n = this.polynomial.degree;
    const fixed = this.reduce(b);
    const ratio = fixed.multiplySlice(this.reciprocal(n), n, Infinity);
    const times = this.products.multiplier(ring.wordsOf(fixed), ring.wordsOf(ratio));
    return (a) => ring.fromWords(times(this.reducedWords(a)));
  }

  private get products(): LimbModulus {
    const { ring, polynomial: f } = this;
    return (this.cachedProducts ??= this.arithmetic.modulus(
      ring.wordsOf(f.negate()),
      ring.wordsOf(this.reciprocal(f.degree)),
    ));
  }

  private reducedWords(a: Poly<bigint>): Uint32Array {
    return this.ring.wordsOf(this.reduce(a));
  }
}
