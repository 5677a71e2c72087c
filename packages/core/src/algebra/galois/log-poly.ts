import type { Deadline } from '../../deadline.js';
import type { Division } from '../dense/division.js';
import type { Modulus } from '../dense/modulus.js';
import { PackedPolyRing } from '../dense/packed-poly.js';
import type { RowCombiner } from '../dense/poly-ring.js';
import type { Poly } from '../dense/poly.js';
import { SingleWordPoly } from '../dense/single-word-poly.js';
import type { WordPolyRing } from '../dense/word-poly.js';
import { smallPrimeFactors } from '../integers/primes.js';
import { getWord, multiplyBits, setWord } from '../../kernels/binary.js';
import { ExtensionKernel } from '../../kernels/extension.js';
import { LogarithmKernel } from '../../kernels/logarithm.js';
import { LONGEST_PRODUCT } from '../../kernels/word.js';
import { newWords } from '../../kernels/words.js';
import type { GaloisField } from './field.js';
import { digitsOf } from './moduli.js';
import { tabulate } from '../../kernels/tabulate.js';

type Element = Poly<bigint>;

/**
 * A product by Kronecker's substitution takes as long as this many table steps: for each digit of its result or, in
 * characteristic 2, for each coefficient.
 */
const STEPS_PER_DIGIT = 30;
const STEPS_PER_BINARY_COEFFICIENT = 40;

/** The first generator of the units of GF(p)[t]/(m), for an irreducible m. */
function generatorOf(modulus: Modulus<bigint>): Element {
  const { ring, degree: k } = modulus.polynomial;
  const p = Number(ring.base.characteristic);
  const exponents = [...new Set(smallPrimeFactors(p ** k - 1))].map((prime) => BigInt((p ** k - 1) / prime));
  for (let index = p; ; index++) {
    const g = ring.fromIntegers(digitsOf(index, p, k));
    if (exponents.every((exponent) => !modulus.power(g, exponent).equals(ring.one))) return g;
  }
}

/** Polynomials over a GF(p^k) that is small enough for tables of logarithms, with one code to a coefficient. */
export class LogPolyRing extends PackedPolyRing<Element> {
  readonly width = 1;
  override readonly newtonCrossover: number;
  readonly kernel: LogarithmKernel;
  private readonly digitKernel: ExtensionKernel;
  private readonly stepsPerCoefficient: number;
  /** The code of t^k. */
  private readonly overflow: number;
  /** Those that have been asked for, by index. */
  private readonly elements: (Element | undefined)[];

  constructor(
    field: GaloisField,
    private readonly digits: WordPolyRing,
  ) {
    super(field);
    const [p, { modulus, degree: k }] = [digits.kernel.m, field];
    const generator = generatorOf(modulus);
    const images = tabulate(k, (i) => digits.wordsOf(modulus.reduce(generator.shift(i))));
    this.kernel = new LogarithmKernel(p, k, images);
    this.digitKernel = new ExtensionKernel(p, digits.wordsOf(modulus.polynomial));
    this.elements = new Array<Element | undefined>(this.kernel.order);
    this.overflow = this.codeOf(modulus.reduce(digits.one.shift(k)));
    this.stepsPerCoefficient = p === 2 ? STEPS_PER_BINARY_COEFFICIENT : STEPS_PER_DIGIT * (2 * k - 1);
    this.newtonCrossover = 16 * this.stepsPerCoefficient;
  }

  codeOf(element: Element): number {
    return this.kernel.pack(this.digits.wordsOf(element));
  }

  elementOf(code: number): Element {
    return (this.elements[this.kernel.indexOf(code)] ??= this.digits.fromWords(this.kernel.unpack([code])));
  }

  fromWords(codes: Uint32Array): LogPoly {
    return new LogPoly(this, codes);
  }

  fromCoefficients(coefficients: readonly Element[]): LogPoly {
    const codes = newWords(coefficients.length);
    for (let i = 0; i < codes.length; i++) codes[i] = this.codeOf(coefficients[i]);
    return this.fromWords(codes);
  }

  override rowCombiner(rows: readonly Poly<Element>[]): RowCombiner<Element> {
    const length = rows.reduce((longest, { degree }) => Math.max(longest, degree + 1), 0);
    const matrix = newWords(rows.length * length);
    rows.forEach((row, i) => matrix.set(this.wordsOf(row), i * length));
    const combine = this.kernel.rowCombiner(matrix, rows.length);
    return (scalars) => combine(this.wordsOf(scalars)).map((codes) => this.fromWords(codes));
  }

  /** Codes `start` up to `end` of a·b, unless it is too long for the kernels. */
  multiply(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array | undefined {
    const { kernel } = this;
    const length = a.length + b.length;
    const steps = Math.min(a.length, b.length) * Math.min(Math.max(a.length, b.length), end - start);
    if (steps <= this.stepsPerCoefficient * length || (a === b && kernel.p === 2))
      return kernel.multiply(a, b, start, end);
    if (kernel.p === 2) return this.multiplyAsBits(a, b, start, end);
    if (2 * kernel.k * length >= LONGEST_PRODUCT) return undefined;
    const left = kernel.unpack(a);
    const digits = this.digitKernel.multiply(left, a === b ? left : kernel.unpack(b), start, end);
    return newWords(end - start).map((_, i) => kernel.pack(digits, i * kernel.k));
  }

  private multiplyAsBits(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array {
    const { kernel, overflow } = this;
    const { k } = kernel;
    const [stride, mask] = [2 * k - 1, (1 << k) - 1];
    const spread = (codes: Uint32Array): Uint32Array => {
      const bits = newWords(Math.ceil((codes.length * stride) / 32) + 1);
      for (let i = 0; i < codes.length; i++) setWord(bits, i * stride, codes[i]);
      return bits;
    };
    const [bits, codes] = [multiplyBits(spread(a), spread(b)), newWords(end - start)];
    for (let i = start; i < end; i++) {
      const word = getWord(bits, i * stride);
      codes[i - start] = (word & mask) ^ kernel.product((word >>> k) & (mask >> 1), overflow);
    }
    return codes;
  }
}

class LogPoly extends SingleWordPoly<Element> {
  constructor(
    readonly ring: LogPolyRing,
    codes: Uint32Array,
  ) {
    super(codes, 1);
  }

  coefficient(index: number): Element {
    return this.ring.elementOf(index >= 0 && index <= this.degree ? this.words[index] : 0);
  }

  add(other: Poly<Element>): LogPoly {
    const { ring } = this;
    return ring.fromWords(ring.kernel.add(this.words, ring.wordsOf(other)));
  }

  override subtract(other: Poly<Element>): LogPoly {
    return this.add(other.negate());
  }

  override negate(): LogPoly {
    const { kernel } = this.ring;
    return kernel.p === 2 ? this : this.ring.fromWords(kernel.scale(this.words, kernel.p - 1));
  }

  override scale(scalar: Element): LogPoly {
    const { ring } = this;
    return ring.fromWords(ring.kernel.scale(this.words, ring.codeOf(scalar)));
  }

  override pointwise(other: Poly<Element>): Poly<Element> {
    return this.weigh(
      other,
      this.words.map((_, i) => i),
    );
  }

  override collect(targets: Uint32Array, length: number): LogPoly {
    const [{ kernel }, { words }, sums] = [this.ring, this, newWords(length)];
    for (let i = 0; i < words.length; i++) sums[targets[i]] = kernel.sum(sums[targets[i]], words[i]);
    return this.ring.fromWords(sums);
  }

  override evaluate(point: Element): Element {
    const [{ ring, words }, code] = [this, this.ring.codeOf(point)];
    return ring.elementOf(
      words.reduceRight((value, c) => ring.kernel.sum(ring.kernel.product(value, code), c), 0),
    );
  }

  override gcd(other: Poly<Element>, deadline?: Deadline): Poly<Element> {
    const { ring } = this;
    return ring.fromWords(ring.kernel.gcd(this.words, ring.wordsOf(other), deadline)).monic();
  }

  protected override longDivision(divisor: Poly<Element>): Division<Element> {
    const { ring } = this;
    const [quotient, remainder] = ring.kernel.divide(this.words, ring.wordsOf(divisor));
    return { quotient: ring.fromWords(quotient), remainder: ring.fromWords(remainder) };
  }

  protected kernelProduct(other: LogPoly, start: number, end: number): Uint32Array | undefined {
    return this.ring.multiply(this.words, other.words, start, end);
  }
}
