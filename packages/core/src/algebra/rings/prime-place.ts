import { DigitPolyRing } from '../dense/digit-poly.js';
import { KroneckerPolyRing } from '../dense/kronecker-poly.js';
import type { PackedPolyRing } from '../dense/packed-poly.js';
import type { PolyRing } from '../dense/poly-ring.js';
import type { Poly } from '../dense/poly.js';
import { WordPolyRing } from '../dense/word-poly.js';
import { digitsInPlace, type PackedPlace } from '../digits/in-place.js';
import type { DigitArithmetic } from '../digits/types.js';
import { Radix } from '../integers/radix.js';
import { DIGIT_LIMIT, MOST_TERMS, PadicKernel } from '../../kernels/padic.js';
import { Z } from './integers.js';
import type { Place } from './place.js';
import { primeField } from './prime-field.js';
import { Residues } from './residues.js';
import type { FiniteField, Ring } from './ring.js';

/** Z/p^k and, when its polynomials are stored as digits, what moves those between precisions. */
interface Level {
  readonly precision: number;
  readonly ring: Ring<bigint>;
  readonly digits?: { readonly polynomials: PackedPolyRing; readonly kernel: PadicKernel };
}

class PrimePlace implements PackedPlace {
  readonly over = 'Z';
  readonly residueField: FiniteField<bigint>;
  readonly wordPrecision: number = 1;
  private readonly radix: Radix;
  private readonly byPrecision = new Map<number, Level>();
  private readonly byName = new Map<string, Level>();

  constructor(readonly prime: bigint) {
    this.residueField = primeField(prime);
    while (Number(prime) ** (this.wordPrecision + 1) <= DIGIT_LIMIT) this.wordPrecision++;
    this.radix = new Radix(Number(prime ** BigInt(this.wordPrecision)));
  }

  get base(): number {
    return this.radix.base;
  }

  get digits(): DigitArithmetic<bigint> | undefined {
    return this.prime > DIGIT_LIMIT ? undefined : digitsInPlace(this);
  }

  precisionOf(f: Poly<bigint>): number {
    const { name } = f.ring.base;
    const precision = name === this.residueField.name ? 1 : this.byName.get(name)?.precision;
    if (precision === undefined) throw new TypeError(`a polynomial over ${name} is not of this place`);
    return precision;
  }

  unpack(f: Poly<bigint>): { words: Uint32Array; width: number } {
    const width = Math.ceil(this.precisionOf(f) / this.wordPrecision);
    const own = this.byName.get(f.ring.base.name)?.digits?.polynomials;
    const words =
      own?.wordsOf(f) ?? this.packedRing(width).wordsOf(this.resize(f, width * this.wordPrecision));
    return { words, width };
  }

  packedRing(width: number): PackedPolyRing {
    const { digits } = this.level(width * this.wordPrecision);
    if (!digits) throw new RangeError(`${width} digits are more than the kernel takes`);
    return digits.polynomials;
  }

  modulus(precision: number): bigint {
    return this.ring(precision).characteristic;
  }

  ring(precision: number): Ring<bigint> {
    return this.level(precision).ring;
  }

  reduce(f: Poly<bigint>, precision: number): Poly<bigint> {
    return this.ring(precision).polynomials.fromIntegers(f.coefficients());
  }

  represent(f: Poly<bigint>): Poly<bigint> {
    const modulus = f.ring.base.characteristic;
    const half = modulus >> 1n;
    return Z.polynomials.fromCoefficients(f.coefficients().map((c) => (c > half ? c - modulus : c)));
  }

  resize(f: Poly<bigint>, precision: number): Poly<bigint> {
    return f.ring.base === this.ring(precision) ? f : this.shiftDown(f, 0, precision);
  }

  shiftUp(f: Poly<bigint>, exponent: number, precision: number): Poly<bigint> {
    return this.shiftDown(f, -exponent, precision);
  }

  shiftDown(f: Poly<bigint>, exponent: number, precision: number): Poly<bigint> {
    const source = this.byName.get(f.ring.base.name)?.digits?.polynomials;
    const { ring, digits } = this.level(precision);
    if (!source || !digits) {
      const power = this.prime ** BigInt(Math.abs(exponent));
      return ring.polynomials.fromIntegers(
        f.coefficients().map((c) => (exponent < 0 ? c * power : c / power)),
      );
    }
    const offset = Math.floor(exponent / this.wordPrecision);
    const split = this.smallPower(exponent - offset * this.wordPrecision);
    return digits.polynomials.fromWords(
      digits.kernel.realign(source.wordsOf(f), source.width, offset, split),
    );
  }

  private smallPower(exponent: number): number {
    return Math.round(Number(this.prime) ** exponent);
  }

  private level(precision: number): Level {
    let level = this.byPrecision.get(precision);
    if (!level) {
      if (!Number.isInteger(precision) || precision < 1)
        throw new RangeError(`${precision} is not a precision`);
      level = this.createLevel(precision);
      this.byPrecision.set(precision, level);
      this.byName.set(level.ring.name, level);
    }
    return level;
  }

  private createLevel(precision: number): Level {
    const residues = (over: (base: Ring<bigint>) => PolyRing<bigint>): Ring<bigint> =>
      precision === 1
        ? this.residueField
        : new Residues(`Z/${this.prime}^${precision}`, this.prime ** BigInt(precision), over);
    const width = Math.ceil(precision / this.wordPrecision);
    // GF(2)[x] is stored as bits.
    if (this.prime > DIGIT_LIMIT || width > MOST_TERMS || (precision === 1 && this.prime === 2n)) {
      return { precision, ring: residues((base) => new KroneckerPolyRing(base)) };
    }
    const top = this.smallPower(precision - (width - 1) * this.wordPrecision);
    const kernel = new PadicKernel(this.radix.base, width, top);
    const packed = (base: Ring<bigint>): PackedPolyRing =>
      width === 1 ? new WordPolyRing(base) : new DigitPolyRing(base, kernel, this.radix);
    const ring = residues(packed);
    return { precision, ring, digits: { polynomials: packed(ring), kernel } };
  }
}

/** The place of Z at a prime p, with fast arithmetic in (Z/p^k)[x]. It is fastest for p below 2^23. */
export function primePlace(p: bigint | number): Place<bigint> {
  return new PrimePlace(BigInt(p));
}
