// Over GF(2) a square only spreads the bits, and a trinomial or pentanomial reduces it in a few shifts for each word.
// So n squarings take O(n²) bit operations in all, which is far less than a few dozen compositions do.
import type { Deadline, Poly } from '@polyfactor/core';

/** With more terms than this, compositions are faster. */
const MOST_TERMS = 33;
const WORD = 32;

function spread(half: number): number {
  half = (half | (half << 8)) & 0x00ff00ff;
  half = (half | (half << 4)) & 0x0f0f0f0f;
  half = (half | (half << 2)) & 0x33333333;
  return (half | (half << 1)) & 0x55555555;
}

/** Squares modulo x^n + Σ x^(n − drop), where every drop is at least a word. */
export class SparseSquarer {
  private readonly wordDrops: Int32Array;
  private readonly bitDrops: Int32Array;

  private constructor(
    /** f or its reverse, which is irreducible just when f is. */
    readonly polynomial: Poly<bigint>,
    drops: readonly number[],
  ) {
    this.wordDrops = Int32Array.from(drops, (drop) => drop >> 5);
    this.bitDrops = Int32Array.from(drops, (drop) => drop & 31);
  }

  /** For an f over GF(2) with f(0) = 1, if it has few terms, and at one end a gap of a word. */
  static of(f: Poly<bigint>): SparseSquarer | undefined {
    const n = f.degree;
    const exponents: number[] = [];
    for (let i = 0; i <= n; i++)
      if (f.coefficient(i) !== 0n && exponents.push(i) > MOST_TERMS) return undefined;
    const drops = exponents.slice(0, -1).map((exponent) => n - exponent);
    if (Math.min(...drops) >= WORD) return new SparseSquarer(f, drops);
    return exponents[1] >= WORD ? new SparseSquarer(f.reverse(), exponents.slice(1)) : undefined;
  }

  /** x^(2^d) modulo the polynomial for each d ≥ 1. */
  images(degrees: readonly number[], deadline: Deadline): Poly<bigint>[] {
    const { degree: n, ring } = this.polynomial;
    // Word 0 is spare, so that a shift may write below the lowest one.
    const words = new Int32Array(2 * (n >> 5) + 3).fill(2, 1, 2);
    const images: Poly<bigint>[] = [];
    for (let d = 1, last = Math.max(...degrees); d <= last; d++) {
      deadline.check();
      this.square(words);
      if (!degrees.includes(d)) continue;
      const bits = Array.from({ length: n }, (_, i) => ((words[1 + (i >> 5)] >>> (i & 31)) & 1 ? 1n : 0n));
      images[degrees.indexOf(d)] = ring.fromCoefficients(bits);
    }
    return images;
  }

  private square(words: Int32Array): void {
    const { wordDrops, bitDrops } = this;
    const n = this.polynomial.degree;
    const top = 1 + (n >> 5);
    for (let i = top; i > 0; i--) {
      const word = words[i];
      words[2 * i] = spread(word >>> 16);
      words[2 * i - 1] = spread(word & 0xffff);
    }
    for (let i = 2 * top; i >= top; i--) {
      const word = i > top ? words[i] : words[i] & (-1 << (n & 31));
      words[i] ^= word;
      for (let t = 0; t < wordDrops.length; t++) {
        const at = i - wordDrops[t];
        words[at] ^= word >>> bitDrops[t];
        words[at - 1] ^= (word << 1) << (31 - bitDrops[t]);
      }
    }
  }
}
