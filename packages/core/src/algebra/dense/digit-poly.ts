import { abs } from '../integers/arithmetic.js';
import type { Radix } from '../integers/radix.js';
import { MOST_TERMS, type PadicKernel } from '../../kernels/padic.js';
import { LONGEST_PRODUCT } from '../../kernels/word.js';
import { newWords } from '../../kernels/words.js';
import { type Ring, unitInverse } from '../rings/ring.js';
import type { Division } from './division.js';
import { PackedPoly, PackedPolyRing } from './packed-poly.js';

/** (Z/p^k)[x] with coefficients written in a base that is a power of p, so that no product divides by p^k. */
export class DigitPolyRing extends PackedPolyRing {
  readonly width: number;
  override readonly newtonCrossover: number;

  constructor(
    base: Ring<bigint>,
    readonly kernel: PadicKernel,
    readonly radix: Radix,
  ) {
    super(base);
    const width = (this.width = kernel.width);
    // In digit products: what Newton's way costs for a coefficient, over what long division does for a pair of them.
    this.newtonCrossover = (1800 * width) / (width ** 2 / 2 + 8 * width + 16);
  }

  fromWords(words: Uint32Array): DigitPoly {
    return new DigitPoly(this, words);
  }

  fromCoefficients(coefficients: readonly bigint[]): DigitPoly {
    const words = newWords(coefficients.length * this.width);
    coefficients.forEach((c, i) => this.radix.write(c, words, i * this.width, this.width));
    return this.fromWords(words);
  }

  /** A small negative integer has a long residue, so the negative coefficients are converted apart. */
  override fromIntegers(coefficients: readonly (bigint | number)[]): DigitPoly {
    const withSign = (negative: boolean): DigitPoly =>
      this.fromCoefficients(
        coefficients.map((c) => (c < 0 === negative ? abs(BigInt(c)) % this.base.characteristic : 0n)),
      );
    return withSign(false).subtract(withSign(true));
  }
}

export class DigitPoly extends PackedPoly {
  constructor(
    readonly ring: DigitPolyRing,
    words: Uint32Array,
  ) {
    super(words, ring.width);
  }

  coefficient(index: number): bigint {
    const { radix, width } = this.ring;
    return index >= 0 && index <= this.degree ? radix.read(this.words, index * width, width) : 0n;
  }

  add(other: DigitPoly): DigitPoly {
    this.requireSameRing(other);
    return this.ring.fromWords(this.ring.kernel.add(this.words, other.words, false));
  }

  override subtract(other: DigitPoly): DigitPoly {
    this.requireSameRing(other);
    return this.ring.fromWords(this.ring.kernel.add(this.words, other.words, true));
  }

  override scale(scalar: bigint): PackedPoly {
    return this.multiply(this.ring.fromIntegers([scalar]));
  }

  override derivative(): DigitPoly {
    return this.ring.fromWords(this.ring.kernel.scaleByIndex(this.words).subarray(this.ring.width));
  }

  protected override longDivision(divisor: DigitPoly): Division<bigint> {
    const { ring } = this;
    if (divisor.degree === 0 || divisor.leadingCoefficient !== 1n) {
      const inverse = unitInverse(ring.base, divisor.leadingCoefficient);
      if (divisor.degree === 0) return { quotient: this.scale(inverse), remainder: ring.zero };
      const { quotient, remainder } = this.divRem(divisor.scale(inverse));
      return { quotient: quotient.scale(inverse), remainder };
    }
    const [quotient, remainder] = ring.kernel.divide(this.words, divisor.words);
    return { quotient: ring.fromWords(quotient), remainder: ring.fromWords(remainder) };
  }

  protected kernelProduct(other: DigitPoly, start: number, end: number): Uint32Array | undefined {
    const [a, b] = [this.words, other.words];
    const fits = Math.min(a.length, b.length) <= MOST_TERMS && 2 * (a.length + b.length) <= LONGEST_PRODUCT;
    return fits ? this.ring.kernel.multiply(a, b, start, end) : undefined;
  }
}
