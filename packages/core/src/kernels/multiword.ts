import binary from './generated/multiword.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import { tabulate } from './tabulate.js';

/** Coefficients modulo p, constant first, each as the same number of 28-bit limbs, lowest first. */
export type Limbs = Uint32Array;

/** What the kernel needs to know of its modulus p. */
export interface LimbLayout {
  /** The limbs in a coefficient. They hold 2p. */
  readonly width: number;
  /** The argument of `useField`, in assembly/multiword/field.ts. */
  fieldConstants(): Uint32Array;
  /** log₂ of twice the largest sum of `terms` products, with a margin for rounding. */
  productBits(terms: number): number;
  /** The argument of `useResidues`, in assembly/multiword/residues.ts. */
  residueTables(primes: readonly bigint[]): Uint32Array;
}

type Operand = [coefficients: Pointer, length: number];

interface MultiwordExports extends Arena {
  useField(constants: Pointer): void;
  useResidues(tables: Pointer, size: number): void;
  residuePrime(index: number): number;
  transformSize(length: number): number;
  spectrumWords(): number;
  rowWords(width: number): number;
  add(...args: [...a: Operand, ...b: Operand, subtract: boolean]): Pointer;
  multiplyBySchoolbook(...args: [...a: Operand, ...b: Operand]): Pointer;
  multiplyByTransforms(...args: [...a: Operand, ...b: Operand]): Pointer;
  divide(...args: [...a: Operand, b: Pointer, bDegree: number]): void;
  euclid(...args: [...a: Operand, ...b: Operand, steps: number]): void;
  arrangeRows(rows: Pointer, count: number, width: number): Pointer;
  combineRows(matrix: Pointer, count: number, width: number, ...scalars: Operand): Pointer;
  distinctDegrees(f: Pointer, degree: number): Pointer;
  halfOfFactors(...args: [f: Pointer, degree: number, d: number, ...image: Operand, ...a: Operand]): Pointer;
  prepare(...a: Operand): Pointer;
  multiplyModulo(
    ...args: [...a: Operand, ...b: Operand, n: number, reciprocal: Pointer, negated: Pointer]
  ): Pointer;
  multiplyByPrepared(
    ...args: [...a: Operand, b: Pointer, ratio: Pointer, n: number, negated: Pointer]
  ): Pointer;
}

/** Products of reduced polynomials modulo one f. */
export interface LimbModulus {
  multiply(a: Limbs, b: Limbs): Limbs;
  /** Prepares b for many products, given ⌊b·x^(deg f)/f⌋. */
  multiplier(b: Limbs, ratio: Limbs): (a: Limbs) => Limbs;
}

/** The largest p has this many bits: 120 limbs, and fewer than 256 transform primes. */
export const MAX_PRIME_BITS = 3359;
/** All the transform primes that the largest p needs reach this size. */
export const MAX_PRODUCT_LENGTH = 1 << 17;

const kernel = new Kernel<MultiwordExports>(binary);

/** Polynomial arithmetic on limbs modulo one odd p. Results have no zero coefficient at the top. */
export class LimbArithmetic {
  private readonly constants: Uint32Array;
  private readonly tablesBySize = new Map<number, Uint32Array>();
  private readonly tablesByPrimeCount = new Map<number, Uint32Array>();

  constructor(private readonly format: LimbLayout) {
    this.constants = this.format.fieldConstants();
  }

  add(a: Limbs, b: Limbs, subtract: boolean): Limbs {
    const sum = this.begin().add(...this.put(a), ...this.put(b), subtract);
    return this.get(sum, Math.max(this.lengthOf(a), this.lengthOf(b)));
  }

  /** For non-zero a and b. It is faster when b is the shorter. */
  multiplyBySchoolbook(a: Limbs, b: Limbs): Limbs {
    const product = this.begin().multiplyBySchoolbook(...this.put(a), ...this.put(b));
    return this.get(product, this.lengthOf(a) + this.lengthOf(b) - 1);
  }

  /** For non-zero a and b, with a product no longer than {@link MAX_PRODUCT_LENGTH}. */
  multiplyByTransforms(a: Limbs, b: Limbs): Limbs {
    const length = this.lengthOf(a) + this.lengthOf(b) - 1;
    return this.get(this.beginTransforms(length).multiplyByTransforms(...this.putBoth(a, b)), length);
  }

  /** Long division by a monic b of no higher degree than a. */
  divide(a: Limbs, b: Limbs): { quotient: Limbs; remainder: Limbs } {
    const wasm = this.begin();
    const [work, length] = this.put(a);
    const n = this.lengthOf(b) - 1;
    wasm.divide(work, length, kernel.putWords(b), n);
    return { quotient: this.get(work + 4 * n * this.format.width, length - n), remainder: this.get(work, n) };
  }

  /** A pair with the same gcd, after `steps` leading terms are cancelled or one of the two is zero. */
  euclid(a: Limbs, b: Limbs, steps: number): [Limbs, Limbs] {
    const wasm = this.begin();
    const [first, second] = [this.put(a), this.put(b)];
    wasm.euclid(...first, ...second, steps);
    return [this.get(...first), this.get(...second)];
  }

  /** For each run of `rows.length` coefficients of its argument, that combination of the rows. */
  rowCombiner(rows: readonly Limbs[]): (scalars: Limbs) => Limbs[] {
    const count = rows.length;
    const words = rows.reduce((most, row) => Math.max(most, row.length), 0);
    const width = words / this.format.width;
    const padded = new Uint32Array(count * words);
    rows.forEach((row, i) => padded.set(row, i * words));
    const wasm = this.begin();
    const arranged = wasm.arrangeRows(kernel.putWords(padded), count, width);
    const matrix = kernel.getWords(arranged, count * wasm.rowWords(width));
    return (scalars) => {
      const sums = this.begin().combineRows(kernel.putWords(matrix), count, width, ...this.put(scalars));
      const blocks = Math.ceil(this.lengthOf(scalars) / count);
      return tabulate(blocks, (i) => this.get(sums + 4 * words * i, width));
    };
  }

  /** Prepares an f of degree n, with 2n up to {@link MAX_PRODUCT_LENGTH}, from −f and ⌊x^2n/f⌋. */
  modulus(negated: Limbs, reciprocal: Limbs): LimbModulus {
    const n = this.lengthOf(negated) - 1;
    const begin = (): MultiwordExports => this.beginTransforms(2 * n);
    const spectrumOf = (a: Limbs): (() => Pointer) => {
      const wasm = begin();
      const spectrum = kernel.getWords(wasm.prepare(...this.put(a)), wasm.spectrumWords());
      return () => kernel.putWords(spectrum);
    };
    const [putNegated, putReciprocal] = [negated, reciprocal].map(spectrumOf);
    return {
      multiply: (a, b) =>
        this.get(begin().multiplyModulo(...this.putBoth(a, b), n, putReciprocal(), putNegated()), n),
      multiplier: (b, ratio) => {
        const [putB, putRatio] = [b, ratio].map(spectrumOf);
        return (a) =>
          this.get(begin().multiplyByPrepared(...this.put(a), putB(), putRatio(), n, putNegated()), n);
      },
    };
  }

  /** For a monic square-free f of degree 2 or more, the rows that assembly/multiword/degrees.ts describes. */
  distinctDegrees(f: Limbs): Limbs[] {
    const n = this.lengthOf(f) - 1;
    const rows = this.begin().distinctDegrees(kernel.putWords(f), n);
    return tabulate(1 + (n >> 1), (d) => this.get(rows + 4 * d * f.length, n + 1));
  }

  /** A divisor, not monic, of a monic product f of irreducibles of degree d, from x^p and a random a modulo f. */
  halfOfFactors(f: Limbs, d: number, image: Limbs, a: Limbs): Limbs {
    const n = this.lengthOf(f) - 1;
    const half = this.begin().halfOfFactors(kernel.putWords(f), n, d, ...this.put(image), ...this.put(a));
    return this.get(half, n + 1);
  }

  private begin(): MultiwordExports {
    const wasm = kernel.begin();
    wasm.useField(kernel.putWords(this.constants));
    return wasm;
  }

  private beginTransforms(length: number): MultiwordExports {
    const wasm = this.begin();
    const size = wasm.transformSize(length);
    const tables = this.tablesBySize.get(size) ?? this.makeTables(wasm, size);
    wasm.useResidues(kernel.putWords(tables), size);
    return wasm;
  }

  /** No coefficient that a transform of this size returns is a sum of more than `size` products. */
  private makeTables(wasm: MultiwordExports, size: number): Uint32Array {
    const primes: number[] = [];
    for (let bits = this.format.productBits(size); bits > 0; bits -= Math.log2(primes[primes.length - 1])) {
      primes.push(wasm.residuePrime(primes.length));
    }
    const tables =
      this.tablesByPrimeCount.get(primes.length) ?? this.format.residueTables(primes.map(BigInt));
    this.tablesByPrimeCount.set(primes.length, tables);
    this.tablesBySize.set(size, tables);
    return tables;
  }

  private lengthOf(a: Limbs): number {
    return a.length / this.format.width;
  }

  private put(a: Limbs): Operand {
    return [kernel.putWords(a), this.lengthOf(a)];
  }

  /** The kernel squares when it is given one pointer twice. */
  private putBoth(a: Limbs, b: Limbs): [...Operand, ...Operand] {
    const first = this.put(a);
    return [...first, ...(a === b ? first : this.put(b))];
  }

  private get(pointer: Pointer, length: number): Limbs {
    const { words } = kernel;
    const { width } = this.format;
    let count = length * width;
    while (count > 0 && words[(pointer >>> 2) + count - 1] === 0) count--;
    return kernel.getWords(pointer, width * Math.ceil(count / width));
  }
}
