import type { Deadline } from '../../deadline.js';
import { LONGEST_PRODUCT, WordKernel } from '../../kernels/word.js';
import { collectWords, newWords } from '../../kernels/words.js';
import type { Ring } from '../rings/ring.js';
import type { Division } from './division.js';
import { type Bezout, completeBezout } from './euclid.js';
import type { Modulus } from './modulus.js';
import { PackedPolyRing } from './packed-poly.js';
import type { RowCombiner } from './poly-ring.js';
import type { Poly } from './poly.js';
import { SingleWordPoly } from './single-word-poly.js';
import { WordModulus } from './word-modulus.js';

/** (Z/m)[x] for m < 2^31, one word to a coefficient. */
export class WordPolyRing extends PackedPolyRing {
  readonly width = 1;
  readonly kernel: WordKernel;
  override readonly newtonCrossover: number = 700;

  constructor(base: Ring<bigint>) {
    super(base);
    this.kernel = new WordKernel(Number(base.characteristic));
  }

  fromWords(words: Uint32Array): WordPoly {
    return new WordPoly(this, words);
  }

  fromCoefficients(coefficients: readonly bigint[]): WordPoly {
    const words = newWords(coefficients.length);
    for (let i = 0; i < words.length; i++) words[i] = Number(coefficients[i]);
    return this.fromWords(words);
  }

  override echelon(rows: readonly Poly<bigint>[], deadline?: Deadline): Poly<bigint>[] {
    const words = rows.map((row) => this.wordsOf(row));
    return this.kernel.echelon(words, deadline).map((row) => this.fromWords(row));
  }

  override rowCombiner(rows: readonly WordPoly[]): RowCombiner<bigint> {
    const combine = this.kernel.rowCombiner(rows.map((row) => row.words));
    return (scalars) => combine(this.wordsOf(scalars)).map((words) => this.fromWords(words));
  }
}

export class WordPoly extends SingleWordPoly<bigint> {
  constructor(
    readonly ring: WordPolyRing,
    words: Uint32Array,
  ) {
    super(words, 1);
  }

  coefficient(index: number): bigint {
    return index >= 0 && index <= this.degree ? BigInt(this.words[index]) : 0n;
  }

  add(other: WordPoly): WordPoly {
    return this.addSigned(other, 1, -this.ring.kernel.m);
  }

  override subtract(other: WordPoly): WordPoly {
    return this.addSigned(other, -1, 0);
  }

  override scale(scalar: bigint): WordPoly {
    return this.ring.fromWords(
      this.ring.kernel.scale(this.words, Number(this.ring.base.fromInteger(scalar))),
    );
  }

  override collect(targets: Uint32Array, length: number): WordPoly {
    return this.ring.fromWords(collectWords(this.words, targets, length, 1, this.ring.kernel.m));
  }

  override pointwise(other: WordPoly): WordPoly {
    this.requireSameRing(other);
    return this.ring.fromWords(this.ring.kernel.pointwise(this.words, other.words));
  }

  override derivative(): WordPoly {
    return this.ring.fromWords(this.ring.kernel.derivative(this.words));
  }

  override evaluate(point: bigint): bigint {
    return BigInt(this.ring.kernel.evaluate(this.words, Number(this.ring.base.fromInteger(point))));
  }

  override gcd(other: WordPoly, deadline?: Deadline): Poly<bigint> {
    this.requireSameRing(other);
    return this.ring.fromWords(this.ring.kernel.euclid(this.words, other.words, false, deadline)[0]).monic();
  }

  override extendedGcd(other: WordPoly, deadline?: Deadline): Bezout<bigint> {
    this.requireSameRing(other);
    const [gcd, s] = this.ring.kernel.euclid(this.words, other.words, true, deadline);
    return completeBezout(this, other, this.ring.fromWords(gcd), this.ring.fromWords(s));
  }

  override inverseModulo(modulus: WordPoly, deadline?: Deadline): Poly<bigint> | undefined {
    this.requireSameRing(modulus);
    const [gcd, s] = this.ring.kernel.euclid(this.words, modulus.words, true, deadline);
    return gcd.length === 1 ? this.ring.fromWords(s).quotient(this.ring.fromWords(gcd)) : undefined;
  }

  override resultant(other: WordPoly): bigint {
    this.requireSameRing(other);
    return this.isZero() || other.isZero() ? 0n : BigInt(this.ring.kernel.resultant(this.words, other.words));
  }

  override asModulus(): Modulus<bigint> {
    return 2 * this.degree <= LONGEST_PRODUCT ? new WordModulus(this) : super.asModulus();
  }

  protected override longDivision(divisor: WordPoly): Division<bigint> {
    const [quotient, remainder] = this.ring.kernel.divide(this.words, divisor.words);
    return { quotient: this.ring.fromWords(quotient), remainder: this.ring.fromWords(remainder) };
  }

  protected kernelProduct(other: WordPoly, start: number, end: number): Uint32Array | undefined {
    if (this.degree + other.degree >= LONGEST_PRODUCT) return undefined;
    return this.ring.kernel.multiply(this.words, other.words, start, end);
  }

  /** this + sign·other + offset lies in [−m, m), and m is added where it is negative. */
  private addSigned(other: WordPoly, sign: number, offset: number): WordPoly {
    this.requireSameRing(other);
    const { m } = this.ring.kernel;
    const right = other.words;
    const words = newWords(Math.max(this.words.length, right.length));
    words.set(this.words);
    for (let i = 0; i < right.length; i++) {
      const sum = (words[i] + Math.imul(sign, right[i]) + offset) | 0;
      words[i] = sum + ((sum >> 31) & m);
    }
    return this.ring.fromWords(words);
  }
}
