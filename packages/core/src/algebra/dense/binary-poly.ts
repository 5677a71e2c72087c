import type { Deadline } from '../../deadline.js';
import {
  bitRowCombiner,
  type Bits,
  degreeOfBits,
  divideBits,
  euclidOnBits,
  getWord,
  multiplyBits,
  multiplyBitsModulo,
  setWord,
} from '../../kernels/binary.js';
import { copyWords, newWords } from '../../kernels/words.js';
import type { Division } from './division.js';
import { Modulus } from './modulus.js';
import { PolyRing, type RowCombiner } from './poly-ring.js';
import { Poly } from './poly.js';

/** Long division costs one schoolbook product, and Newton's two by Karatsuba besides the reciprocal. */
const NEWTON_CROSSOVER = 40_000;
/** Steps of Euclid's algorithm between looks at the deadline. */
const EUCLID_STEPS = 1 << 14;
const EVEN_BITS = 0x55555555;

/** GF(2)[x], packed 32 coefficients to a word. */
export class BinaryPolyRing extends PolyRing<bigint> {
  override readonly newtonCrossover = NEWTON_CROSSOVER;

  fromCoefficients(coefficients: readonly bigint[]): Poly<bigint> {
    return tabulate(this, coefficients.length, (i) => (coefficients[i] === 0n ? 0 : 1));
  }

  override concatenate(blocks: readonly Poly<bigint>[], stride: number): Poly<bigint> {
    const words = newWords(Math.ceil((blocks.length * stride) / 32) + 1);
    blocks.forEach((block, i) =>
      bitsOf(block).forEach((word, j) => setWord(words, i * stride + 32 * j, word)),
    );
    return new BinaryPoly(this, words);
  }

  override rowCombiner(rows: readonly Poly<bigint>[]): RowCombiner<bigint> {
    const combine = bitRowCombiner(rows.map(bitsOf));
    return (scalars) => combine(bitsOf(scalars)).map((sum) => new BinaryPoly(this, sum));
  }
}

class BinaryPoly extends Poly<bigint> {
  readonly degree: number;
  readonly bits: Bits;

  constructor(
    readonly ring: PolyRing<bigint>,
    words: Uint32Array,
  ) {
    super();
    let length = words.length;
    while (length > 0 && words[length - 1] === 0) length--;
    this.bits = length === words.length ? words : copyWords(words, 0, length);
    this.degree = degreeOfBits(this.bits);
  }

  coefficient(index: number): bigint {
    return this.bit(index) === 0 ? 0n : 1n;
  }

  override add(other: Poly<bigint>): Poly<bigint> {
    this.requireSameRing(other);
    if (other.degree > this.degree) return other.add(this);
    const [sum, bits] = [copyWords(this.bits, 0, Infinity), bitsOf(other)];
    for (let i = 0; i < bits.length; i++) sum[i] ^= bits[i];
    return this.with(sum);
  }

  override subtract(other: Poly<bigint>): Poly<bigint> {
    return this.add(other);
  }

  override scale(scalar: bigint): Poly<bigint> {
    return scalar === 0n ? this.ring.zero : this;
  }

  override multiply(other: Poly<bigint>): Poly<bigint> {
    this.requireSameRing(other);
    return this.with(multiplyBits(this.bits, bitsOf(other)));
  }

  override slice(start: number, end: number = Infinity): Poly<bigint> {
    return this.fromWords(Math.min(end, this.degree + 1) - start, (i) => this.wordFrom(start + i));
  }

  override shift(places: number): Poly<bigint> {
    return this.fromWords(this.degree + 1 + places, (i) => this.wordFrom(i - places));
  }

  override reverse(degree: number = this.degree): Poly<bigint> {
    return this.fromWords(degree + 1, (i) => reverseWord(this.wordFrom(degree - i - 31)));
  }

  override regroup(stride: number, start: number, end: number, newStride: number): Poly<bigint> {
    const blocks = Math.ceil((this.degree + 1) / stride);
    const words = newWords(Math.ceil((blocks * newStride) / 32) + 1);
    const length = Math.min(end, stride) - start;
    for (let i = 0; i < blocks; i++) {
      for (let done = 0; done < length; done += 32) {
        const word = this.wordFrom(i * stride + start + done) & (-1 >>> Math.max(0, 32 - (length - done)));
        setWord(words, i * newStride + done, word);
      }
    }
    return this.with(words);
  }

  override inflate(k: number): Poly<bigint> {
    return tabulate(this.ring, this.degree * k + 1, (i) => (i % k === 0 ? this.bit(i / k) : 0));
  }

  override deflate(k: number): Poly<bigint> {
    return tabulate(this.ring, Math.floor(this.degree / k) + 1, (i) => this.bit(i * k));
  }

  override derivative(): Poly<bigint> {
    return this.with(this.bits.map((word) => (word >>> 1) & EVEN_BITS));
  }

  override gcd(other: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
    this.requireSameRing(other);
    let [a, b] = [this.bits, bitsOf(other)];
    while (a.length > 0 && b.length > 0) {
      deadline?.check();
      [a, b] = euclidOnBits(a, b, EUCLID_STEPS);
    }
    return this.with(a.length > 0 ? a : b);
  }

  /** Euclid's algorithm on r·x^floor + s, where r ≡ s·f. No cofactor s passes the degree of the modulus. */
  override inverseModulo(modulus: Poly<bigint>, deadline?: Deadline): Poly<bigint> | undefined {
    const floor = modulus.degree + 1;
    let a = bitsOf(this.remainder(modulus).shift(floor).add(this.ring.one));
    let b = bitsOf(modulus.shift(floor));
    while (degreeOfBits(a) >= floor && degreeOfBits(b) >= floor) {
      deadline?.check();
      [a, b] = euclidOnBits(a, b, EUCLID_STEPS, floor);
    }
    const last = this.with(degreeOfBits(a) >= floor ? a : b);
    return last.degree === floor ? last.slice(0, floor).remainder(modulus) : undefined;
  }

  override asModulus(): Modulus<bigint> {
    return this.degree < NEWTON_CROSSOVER / 4 ? new BinaryModulus(this) : super.asModulus();
  }

  protected override longDivision(divisor: Poly<bigint>): Division<bigint> {
    const { quotient, remainder } = divideBits(this.bits, bitsOf(divisor));
    return { quotient: this.with(quotient), remainder: this.with(remainder) };
  }

  private with(words: Uint32Array): Poly<bigint> {
    return new BinaryPoly(this.ring, words);
  }

  private bit(index: number): number {
    return index > this.degree ? 0 : this.wordFrom(index) & 1;
  }

  private wordFrom(index: number): number {
    return getWord(this.bits, index);
  }

  /** The polynomial of `length` coefficients in which those from i up are `wordFrom(i)`. */
  private fromWords(length: number, wordFrom: (index: number) => number): Poly<bigint> {
    const words = newWords(Math.max(0, Math.ceil(length / 32)));
    for (let i = 0; i < words.length; i++) words[i] = wordFrom(32 * i);
    if (length > 0) words[words.length - 1] &= -1 >>> (-length & 31);
    return this.with(words);
  }
}

/** A modulus small enough for long division, which follows each product within the kernel. */
class BinaryModulus extends Modulus<bigint> {
  override multiply(a: Poly<bigint>, b: Poly<bigint>): Poly<bigint> {
    const f = this.polynomial;
    if (a.isZero() || b.isZero() || a.degree + b.degree < f.degree) return a.multiply(b);
    return new BinaryPoly(f.ring, multiplyBitsModulo(bitsOf(a), bitsOf(b), bitsOf(f)));
  }
}

function bitsOf(f: Poly<bigint>): Bits {
  if (f instanceof BinaryPoly) return f.bits;
  throw new TypeError(`a polynomial over ${f.ring.base.name} is not packed in bits`);
}

function tabulate(ring: PolyRing<bigint>, length: number, bit: (index: number) => number): Poly<bigint> {
  const words = newWords(Math.max(0, Math.ceil(length / 32)));
  for (let i = 0; i < length; i++) words[i >> 5] |= bit(i) << (i & 31);
  return new BinaryPoly(ring, words);
}

function reverseWord(word: number): number {
  word = ((word >>> 1) & EVEN_BITS) | ((word & EVEN_BITS) << 1);
  word = ((word >>> 2) & 0x33333333) | ((word & 0x33333333) << 2);
  word = ((word >>> 4) & 0x0f0f0f0f) | ((word & 0x0f0f0f0f) << 4);
  word = ((word >>> 8) & 0x00ff00ff) | ((word & 0x00ff00ff) << 8);
  return (word >>> 16) | (word << 16);
}
