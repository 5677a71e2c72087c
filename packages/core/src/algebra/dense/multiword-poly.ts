import { isClassical } from '../../kernels/arithmetic.js';
import type { Deadline } from '../../deadline.js';
import { LimbArithmetic, MAX_PRIME_BITS, MAX_PRODUCT_LENGTH } from '../../kernels/multiword.js';
import { LimbFormat } from '../integers/limbs.js';
import { type Ring, unitInverse } from '../rings/ring.js';
import type { Division } from './division.js';
import type { Modulus } from './modulus.js';
import { MultiwordModulus } from './multiword-modulus.js';
import { PackedPoly, PackedPolyRing } from './packed-poly.js';
import type { RowCombiner } from './poly-ring.js';
import type { Poly } from './poly.js';

/** Products modulo f go by transforms once f reaches this degree. */
const MODULUS_CROSSOVER = 9;
/** Euclid's algorithm looks at the deadline after about this many products of limbs. */
const EUCLID_WORK = 1 << 26;

/** The degree from which transforms beat the schoolbook product: measured as 48, 16 and 9 for 3, 10 and 46 limbs. */
function transformCrossover(width: number): number {
  return 6 + 120 / width;
}

/** GF(p)[x] for a prime of several words, with coefficients as limbs in one typed array. */
export class MultiwordPolyRing extends PackedPolyRing {
  /** The primes that the kernel can hold are odd and below this. */
  static readonly LIMIT: bigint = 1n << BigInt(MAX_PRIME_BITS);

  override readonly newtonCrossover: number;
  readonly format: LimbFormat;
  readonly arithmetic: LimbArithmetic;
  readonly width: number;

  constructor(base: Ring<bigint>) {
    super(base);
    this.format = new LimbFormat(base.characteristic);
    this.arithmetic = new LimbArithmetic(this.format);
    this.width = this.format.width;
    this.newtonCrossover = 24 + transformCrossover(this.width);
  }

  fromCoefficients(coefficients: readonly bigint[]): PackedPoly {
    return this.fromWords(this.format.encode(coefficients));
  }

  fromWords(words: Uint32Array): PackedPoly {
    return new MultiwordPoly(this, words);
  }

  override rowCombiner(rows: readonly Poly<bigint>[]): RowCombiner<bigint> {
    const combine = this.arithmetic.rowCombiner(rows.map((row) => this.wordsOf(row)));
    return (scalars) => combine(this.wordsOf(scalars)).map((sum) => this.fromWords(sum));
  }
}

class MultiwordPoly extends PackedPoly {
  constructor(
    readonly ring: MultiwordPolyRing,
    words: Uint32Array,
  ) {
    super(words, ring.width);
  }

  coefficient(index: number): bigint {
    return index >= 0 && index <= this.degree ? this.ring.format.decode(this.words, index) : 0n;
  }

  add(other: Poly<bigint>): PackedPoly {
    return this.ring.fromWords(this.ring.arithmetic.add(this.words, this.ring.wordsOf(other), false));
  }

  override subtract(other: Poly<bigint>): PackedPoly {
    return this.ring.fromWords(this.ring.arithmetic.add(this.words, this.ring.wordsOf(other), true));
  }

  override scale(scalar: bigint): PackedPoly {
    const { ring } = this;
    return scalar === 1n ? this : this.multiply(ring.fromCoefficients([ring.base.fromInteger(scalar)]));
  }

  override gcd(other: Poly<bigint>, deadline?: Deadline): Poly<bigint> {
    const { ring } = this;
    let a = ring.wordsOf(other);
    if (other.degree > this.degree) return other.gcd(this, deadline);
    if (other.isZero()) return this.monic();
    // Each step of the kernel rescales the longer polynomial, so a wide gap is closed by division.
    let b = this.degree > 2 * other.degree ? ring.wordsOf(this.remainder(other)) : this.words;
    while (a.length > 0 && b.length > 0) {
      deadline?.check();
      [a, b] = ring.arithmetic.euclid(a, b, Math.ceil(EUCLID_WORK / (a.length + b.length) / ring.width));
    }
    const gcd = ring.fromWords(a.length > 0 ? a : b);
    return gcd.degree === 0 ? ring.one : gcd.monic();
  }

  override asModulus(): Modulus<bigint> {
    const byTransforms = this.degree >= MODULUS_CROSSOVER && 2 * this.degree <= MAX_PRODUCT_LENGTH;
    return byTransforms ? new MultiwordModulus(this.ring, this.ring.arithmetic, this) : super.asModulus();
  }

  protected override longDivision(divisor: Poly<bigint>): Division<bigint> {
    const { ring } = this;
    const lead = divisor.leadingCoefficient;
    const inverse = lead === 1n ? lead : unitInverse(ring.base, lead);
    const { quotient, remainder } = ring.arithmetic.divide(this.words, ring.wordsOf(divisor.scale(inverse)));
    return { quotient: ring.fromWords(quotient).scale(inverse), remainder: ring.fromWords(remainder) };
  }

  protected kernelProduct(other: PackedPoly, start: number, end: number): Uint32Array | undefined {
    if (this.degree + other.degree >= MAX_PRODUCT_LENGTH) return undefined;
    const { arithmetic, width } = this.ring;
    const [long, short] = this.degree < other.degree ? [other, this] : [this, other];
    const product =
      isClassical || short.degree < transformCrossover(width)
        ? arithmetic.multiplyBySchoolbook(long.words, short.words)
        : arithmetic.multiplyByTransforms(long.words, short.words);
    return start === 0 && end * width >= product.length ? product : product.slice(start * width, end * width);
  }
}
