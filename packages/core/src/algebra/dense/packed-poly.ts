import { tick } from '../../deadline.js';
import { copyWords, gatherWords, newWords, shortened } from '../../kernels/words.js';
import { PolyRing } from './poly-ring.js';
import { Poly } from './poly.js';

/** Polynomials stored in one array, with a fixed number of words to a coefficient and one form for each. */
export abstract class PackedPolyRing<E = bigint> extends PolyRing<E> {
  abstract readonly width: number;

  /** Takes over the array, which may have zeros at its top. */
  abstract fromWords(words: Uint32Array): PackedPoly<E>;

  override concatenate(blocks: readonly Poly<E>[], stride: number): PackedPoly<E> {
    const words = newWords(blocks.length * stride * this.width);
    blocks.forEach((block, i) => words.set(this.wordsOf(block), i * stride * this.width));
    return this.fromWords(words);
  }

  /** The storage of a polynomial, which must belong to this ring. */
  wordsOf(f: Poly<E>): Uint32Array {
    if (f instanceof PackedPoly && (f.ring === this || f.ring.base.name === this.base.name)) return f.words;
    throw new TypeError(`cannot combine polynomials over ${this.base.name} and ${f.ring.base.name}`);
  }
}

/** a·b from two shorter products, for operands that are too long for a kernel. */
export function productByHalves<P extends Poly<unknown>>(a: P, b: P): P {
  const [short, long] = a.degree < b.degree ? [a, b] : [b, a];
  const half = (long.degree + 1) >> 1;
  return long.slice(0, half).multiply(short).add(long.slice(half).multiply(short).shift(half)) as P;
}

/** What the packed representations share: everything that only moves coefficients. */
export abstract class PackedPoly<E = bigint> extends Poly<E> {
  abstract override readonly ring: PackedPolyRing<E>;
  readonly degree: number;
  readonly words: Uint32Array;

  constructor(words: Uint32Array, width: number) {
    super();
    tick();
    let last = words.length - 1;
    while (last >= 0 && words[last] === 0) last--;
    this.degree = Math.floor(last / width);
    const length = (this.degree + 1) * width;
    this.words = length === words.length ? words : shortened(words, length);
  }

  override equals(other: PackedPoly<E>): boolean {
    this.requireSameRing(other);
    return this.degree === other.degree && this.words.every((word, i) => word === other.words[i]);
  }

  override multiply(other: PackedPoly<E>): PackedPoly<E> {
    return this.multiplySlice(other, 0, Infinity);
  }

  override multiplySlice(other: PackedPoly<E>, start: number, end: number): PackedPoly<E> {
    this.requireSameRing(other);
    const [a, b] = [this.slice(0, end), other.slice(0, end)];
    end = Math.min(end, a.degree + b.degree + 1);
    if (a.isZero() || b.isZero() || start >= end) return this.slice(0, 0);
    const product = a.kernelProduct(b, start, end);
    return product ? this.ring.fromWords(product) : productByHalves(a, b).slice(start, end);
  }

  abstract override add(other: PackedPoly<E>): PackedPoly<E>;

  override slice(start: number, end: number = Infinity): PackedPoly<E> {
    if (start === 0 && end > this.degree) return this;
    return this.ring.fromWords(copyWords(this.words, start * this.ring.width, end * this.ring.width));
  }

  override shift(places: number): PackedPoly<E> {
    const words = newWords(places * this.ring.width + this.words.length);
    words.set(this.words, places * this.ring.width);
    return this.ring.fromWords(words);
  }

  override reverse(degree: number = this.degree): PackedPoly<E> {
    return this.scattered(degree + 1, degree, -1);
  }

  override gather(indices: Uint32Array): PackedPoly<E> {
    return this.ring.fromWords(gatherWords(this.words, indices, this.ring.width));
  }

  override regroup(stride: number, start: number, end: number, newStride: number): PackedPoly<E> {
    const { width } = this.ring;
    const source = this.words;
    const blocks = Math.ceil((this.degree + 1) / stride);
    const words = newWords(blocks * newStride * width);
    for (let i = 0; i < blocks; i++) {
      const last = Math.min(source.length, (i * stride + Math.min(end, stride)) * width);
      for (let from = (i * stride + start) * width, to = i * newStride * width; from < last;)
        words[to++] = source[from++];
    }
    return this.ring.fromWords(words);
  }

  override inflate(k: number): PackedPoly<E> {
    return this.scattered(Math.max(0, this.degree * k + 1), 0, k);
  }

  /** The words of coefficients `start` up to `end` of a product, or `undefined` if it is too long for the kernel. */
  protected abstract kernelProduct(other: PackedPoly<E>, start: number, end: number): Uint32Array | undefined;

  /** Moves coefficient i to first + i·step. */
  private scattered(length: number, first: number, step: number): PackedPoly<E> {
    const { width } = this.ring;
    const words = newWords(length * width);
    for (let i = 0; i <= this.degree; i++) {
      for (let d = 0; d < width; d++) words[(first + i * step) * width + d] = this.words[i * width + d];
    }
    return this.ring.fromWords(words);
  }
}
