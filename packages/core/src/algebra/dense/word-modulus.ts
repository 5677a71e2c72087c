import { isClassical } from '../../kernels/arithmetic.js';
import type { Deadline } from '../../deadline.js';
import { LONGEST_PRODUCT, type PreparedModulus } from '../../kernels/word.js';
import { Modulus } from './modulus.js';
import type { Poly } from './poly.js';
import type { WordPoly, WordPolyRing } from './word-poly.js';

/** Up to this degree of the quotient, long division is faster than two products. */
const SHORT_QUOTIENT = 24;
/** Up to this degree of the modulus, a whole power by long division is faster than one call for each product. */
const SHORT_POWERING = 48;
/** Below this degree, an operand is not worth a call of its own to reduce it by a short modulus. */
const SHORT_DIVIDEND = 64;
/** A power to a higher exponent is taken in steps, which look at the deadline. */
const LARGEST_EXPONENT = 1n << 2048n;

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
    if (isClassical || a.degree <= n + SHORT_QUOTIENT || a.degree > 2 * n - 2) return super.reduce(a);
    return this.ring.fromWords(this.ring.kernel.reduce(this.ring.wordsOf(a), this.prepared));
  }

  override multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const { ring } = this;
    const n = this.polynomial.degree;
    const isPlain = a.isZero() || b.isZero() || a.degree + b.degree < n;
    if (isPlain || Math.max(a.degree, b.degree) >= (n <= SHORT_QUOTIENT ? SHORT_DIVIDEND : n))
      return super.multiply(a, b);
    const [left, right] = [ring.wordsOf(a), ring.wordsOf(b)];
    return ring.fromWords(
      isClassical || n <= SHORT_QUOTIENT
        ? ring.kernel.multiplyModulo(left, right, ring.wordsOf(this.polynomial))
        : ring.kernel.multiplyReduced(left, right, this.prepared),
    );
  }

  override partialFractions(
    e: Poly<bigint>,
    g: Poly<bigint>,
    s: Poly<bigint>,
  ): { overF: Poly<bigint>; overG: Poly<bigint> } {
    const { ring, polynomial: f } = this;
    const fits = g.degree > 0 && e.degree < f.degree + g.degree && s.degree < f.degree;
    if (!fits || f.degree >= ring.newtonCrossover / 4 || e.degree >= LONGEST_PRODUCT / 2)
      return super.partialFractions(e, g, s);
    const [y, z] = ring.kernel.partialFractions(
      ring.wordsOf(e),
      ring.wordsOf(g),
      ring.wordsOf(f),
      ring.wordsOf(s),
    );
    return { overF: ring.fromWords(z), overG: ring.fromWords(y) };
  }

  override power(a: Poly<bigint>, exponent: bigint, deadline?: Deadline): Poly<bigint> {
    const [{ ring, polynomial: f }, base] = [this, this.reduce(a)];
    if (f.degree > SHORT_POWERING || base.isZero() || exponent < 1n || exponent > LARGEST_EXPONENT)
      return super.power(base, exponent, deadline);
    deadline?.check();
    return ring.fromWords(ring.kernel.powerModulo(ring.wordsOf(base), exponent, ring.wordsOf(f)));
  }

  override multiplier(b: Poly<bigint>): (a: Poly<bigint>) => Poly<bigint> {
    const { ring } = this;
    const n = this.polynomial.degree;
    const fixed = this.reduce(b);
    if (isClassical || n <= SHORT_QUOTIENT) return super.multiplier(fixed);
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
