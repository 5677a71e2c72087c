import type { Division } from '../dense/division.js';
import { productByHalves } from '../dense/packed-poly.js';
import { PolyRing, type RowCombiner } from '../dense/poly-ring.js';
import { Poly } from '../dense/poly.js';
import type { WordPoly, WordPolyRing } from '../dense/word-poly.js';
import { ExtensionKernel } from '../../kernels/extension.js';
import { LONGEST_PRODUCT } from '../../kernels/word.js';
import { collectWords, gatherWords, newWords } from '../../kernels/words.js';
import type { GaloisField } from './field.js';
import { tabulate } from '../../kernels/tabulate.js';

type Element = Poly<bigint>;

/** Polynomials over GF(p^k) for a word-size p. All their digits lie in one polynomial over GF(p), k to a coefficient. */
export class WordExtensionPolyRing extends PolyRing<Element> {
  override readonly newtonCrossover: number = 96;
  readonly kernel: ExtensionKernel;

  constructor(
    readonly field: GaloisField,
    readonly digits: WordPolyRing,
  ) {
    super(field);
    this.kernel = new ExtensionKernel(digits.kernel.m, digits.wordsOf(field.modulus.polynomial));
  }

  fromWords(words: Uint32Array): WordExtensionPoly {
    return new WordExtensionPoly(this, this.digits.fromWords(words));
  }

  fromCoefficients(coefficients: readonly Element[]): WordExtensionPoly {
    const k = this.field.degree;
    const words = newWords(coefficients.length * k);
    coefficients.forEach((c, i) => words.set(this.digits.wordsOf(c), i * k));
    return this.fromWords(words);
  }

  override concatenate(blocks: readonly Poly<Element>[], stride: number): WordExtensionPoly {
    return this.fromWords(this.digits.concatenate(blocks.map(digitsOf), stride * this.field.degree).words);
  }

  /** With cᵢ = Σ cᵢⱼ·t^j, the sum Σ cᵢ·rowᵢ is Horner's rule in t on k combinations over GF(p). */
  override rowCombiner(rows: readonly WordExtensionPoly[]): RowCombiner<Element> {
    const { field, digits } = this;
    const [k, m] = [field.degree, rows.length];
    // Horner's rule scales k times, and the plain sum once for each row.
    if (m < k) return super.rowCombiner(rows);
    const combine = digits.kernel.rowCombiner(rows.map((row) => row.digits.words));
    const t = field.fromCoordinates([0n, 1n]);
    return (scalars) => {
      const { words } = digitsOf(scalars);
      const blocks = Math.ceil((scalars.degree + 1) / m);
      const transposed = newWords(blocks * k * m);
      for (let i = 0, w = 0; w < words.length; i++) {
        const first = (i - (i % m)) * k + (i % m);
        for (let j = 0; j < k && w < words.length; j++) transposed[first + j * m] = words[w++];
      }
      const sums = combine(transposed).map((sum) => this.fromWords(sum));
      return tabulate(blocks, (block) =>
        sums.slice(block * k, (block + 1) * k).reduceRight((sum, part) => sum.scale(t).add(part)),
      );
    };
  }
}

function digitsOf(f: Poly<Element>): WordPoly {
  if (f instanceof WordExtensionPoly) return f.digits;
  throw new TypeError(`a polynomial over ${f.ring.base.name} is not packed in words`);
}

class WordExtensionPoly extends Poly<Element> {
  readonly degree: number;

  constructor(
    readonly ring: WordExtensionPolyRing,
    readonly digits: WordPoly,
  ) {
    super();
    this.degree = Math.floor(digits.degree / this.width);
  }

  coefficient(index: number): Element {
    if (index < 0 || index > this.degree) return this.ring.field.zero;
    return this.digits.slice(index * this.width, (index + 1) * this.width);
  }

  override add(other: Poly<Element>): WordExtensionPoly {
    this.requireSameRing(other);
    return new WordExtensionPoly(this.ring, this.digits.add(digitsOf(other)));
  }

  override subtract(other: Poly<Element>): WordExtensionPoly {
    this.requireSameRing(other);
    return new WordExtensionPoly(this.ring, this.digits.subtract(digitsOf(other)));
  }

  override scale(scalar: Element): WordExtensionPoly {
    const { ring, digits } = this;
    if (scalar.degree <= 0) return new WordExtensionPoly(ring, digits.scale(scalar.coefficient(0)));
    return ring.fromWords(ring.kernel.scale(digits.words, ring.digits.wordsOf(scalar)));
  }

  override multiply(other: Poly<Element>): Poly<Element> {
    return this.multiplySlice(other, 0, Infinity);
  }

  override multiplySlice(other: Poly<Element>, start: number, end: number): Poly<Element> {
    this.requireSameRing(other);
    const { ring } = this;
    const [a, b] = [this.slice(0, end), other.slice(0, end)];
    const length = a.degree + b.degree + 1;
    if (a.isZero() || b.isZero() || start >= Math.min(end, length)) return ring.zero;
    if (2 * length * this.width >= LONGEST_PRODUCT) return productByHalves(a, b).slice(start, end);
    return ring.fromWords(
      ring.kernel.multiply(a.digits.words, digitsOf(b).words, start, Math.min(end, length)),
    );
  }

  override slice(start: number, end: number = Infinity): WordExtensionPoly {
    return this.ring.fromWords(this.digits.slice(start * this.width, end * this.width).words);
  }

  override shift(places: number): WordExtensionPoly {
    return this.ring.fromWords(this.digits.shift(places * this.width).words);
  }

  override gather(indices: Uint32Array): WordExtensionPoly {
    return this.ring.fromWords(gatherWords(this.digits.words, indices, this.width));
  }

  override collect(targets: Uint32Array, length: number): WordExtensionPoly {
    return this.ring.fromWords(
      collectWords(this.digits.words, targets, length, this.width, this.ring.digits.kernel.m),
    );
  }

  override pointwise(other: Poly<Element>): WordExtensionPoly {
    this.requireSameRing(other);
    return this.ring.fromWords(this.ring.kernel.pointwise(this.digits.words, digitsOf(other).words));
  }

  override regroup(stride: number, start: number, end: number, newStride: number): WordExtensionPoly {
    const k = this.width;
    return this.ring.fromWords(this.digits.regroup(k * stride, k * start, k * end, k * newStride).words);
  }

  protected override longDivision(divisor: Poly<Element>): Division<Element> {
    const { ring } = this;
    const inverse = ring.digits.wordsOf(ring.field.inverse(divisor.leadingCoefficient).negate());
    const [negated, remainder] = ring.kernel.divide(this.digits.words, digitsOf(divisor).words, inverse);
    return { quotient: ring.fromWords(negated).negate(), remainder: ring.fromWords(remainder) };
  }

  private get width(): number {
    return this.ring.field.degree;
  }
}
