import { Deadline } from '../deadline.js';
import binary from './generated/word.js';
import { Kernel, type Pointer } from './kernel.js';
import { type TermExports, TermKernel } from './terms.js';
import { newWords } from './words.js';
import { tabulate } from './tabulate.js';

/** The kernels take any modulus below this. */
export const WORD_LIMIT = 2 ** 31;
/** The longest product that one transform holds. */
export const LONGEST_PRODUCT = 2 ** 22;
/** Columns that the row kernel handles at once; see assembly/word/panels.ts. */
const PANEL = 16;

export interface WordExports extends TermExports {
  setModulus(m: number): void;
  scaleWords(a: Pointer, length: number, w: number, m: number): void;
  scaleByIndex(a: Pointer, length: number): void;
  evaluate(a: Pointer, length: number, point: number): number;
  multiply(a: Pointer, aLength: number, b: Pointer, bLength: number, start: number, end: number): Pointer;
  divideInPlace(a: Pointer, aLength: number, b: Pointer, bLength: number): number;
  startEuclid(a: Pointer, aLength: number, b: Pointer, bLength: number, extended: boolean): Pointer;
  continueEuclid(state: Pointer): number;
  combineRows(matrix: Pointer, rows: number, panels: number, scalars: Pointer, count: number): Pointer;
  resultant(a: Pointer, aLength: number, b: Pointer, bLength: number): number;
  multiplyPointwise(a: Pointer, b: Pointer, length: number): void;
  pointwiseOverExtension(a: Pointer, b: Pointer, count: number): Pointer;
  setExtension(g: Pointer, degree: number): void;
  scaleOverExtension(a: Pointer, count: number, c: Pointer): Pointer;
  multiplyOverExtension(
    a: Pointer,
    aCount: number,
    b: Pointer,
    bCount: number,
    start: number,
    end: number,
  ): Pointer;
  divideOverExtension(a: Pointer, aCount: number, b: Pointer, bCount: number, negatedInverse: Pointer): void;
  eliminateRow(row: Pointer, length: number, pivots: Pointer): number;
  multiplyModulo(
    a: Pointer,
    aLength: number,
    b: Pointer,
    bLength: number,
    f: Pointer,
    fLength: number,
  ): Pointer;
  powerModulo(
    a: Pointer,
    aLength: number,
    bits: Pointer,
    count: number,
    f: Pointer,
    fLength: number,
  ): Pointer;
  partialFractions(e: Pointer, g: Pointer, gLength: number, h: Pointer, hLength: number, s: Pointer): void;
  prepare(a: Pointer, length: number, n: number, cyclic: boolean): Pointer;
  preparedLength(n: number, cyclic: boolean): number;
  reduce(c: Pointer, length: number, n: number, negated: Pointer, reciprocal: Pointer): Pointer;
  multiplyReduced(
    a: Pointer,
    aLength: number,
    b: Pointer,
    bLength: number,
    n: number,
    ...f: Pointer[]
  ): Pointer;
  multiplyByFixed(
    a: Pointer,
    length: number,
    n: number,
    negated: Pointer,
    b: Pointer,
    bOverF: Pointer,
  ): Pointer;
}

export const kernel: Kernel<WordExports> = new Kernel(binary);
const put = (words: Uint32Array): Pointer => kernel.putWords(words);

/** Copies a polynomial out without the zeros at its top. */
function take(pointer: Pointer, length: number): Uint32Array {
  const { words } = kernel;
  while (length > 0 && words[(pointer >>> 2) + length - 1] === 0) length--;
  return kernel.getWords(pointer, length);
}

/** Copies a polynomial in, with zeros up to this length. */
function putPadded(words: Uint32Array, length: number): Pointer {
  const pointer = kernel.reserve(length);
  kernel.write(pointer, words);
  for (let i = words.length, memory = kernel.words; i < length; i++) memory[(pointer >>> 2) + i] = 0;
  return pointer;
}

/** A modulus f of degree n as assembly/word/barrett.ts wants it. */
export interface PreparedModulus {
  readonly degree: number;
  readonly negated: Uint32Array;
  readonly reciprocal: Uint32Array;
}

/** Polynomial arithmetic modulo m on arrays of residues, constant first, with no zeros at the top. */
export class WordKernel extends TermKernel<WordExports> {
  constructor(readonly m: number) {
    super(kernel);
  }

  scale(a: Uint32Array, scalar: number): Uint32Array {
    const wasm = this.begin();
    const pointer = put(a);
    wasm.scaleWords(pointer, a.length, scalar, this.m);
    return take(pointer, a.length);
  }

  pointwise(a: Uint32Array, b: Uint32Array): Uint32Array {
    const wasm = this.begin();
    const [pointer, length] = [put(a), Math.min(a.length, b.length)];
    wasm.multiplyPointwise(pointer, put(b), length);
    return take(pointer, length);
  }

  derivative(a: Uint32Array): Uint32Array {
    const wasm = this.begin();
    const pointer = put(a);
    wasm.scaleByIndex(pointer, a.length);
    return take(pointer + 4, Math.max(0, a.length - 1));
  }

  evaluate(a: Uint32Array, point: number): number {
    return this.begin().evaluate(put(a), a.length, point);
  }

  /** Coefficients `start` up to `end` of a·b, a range within the product. */
  multiply(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array {
    const wasm = this.begin();
    const left = put(a);
    return take(wasm.multiply(left, a.length, a === b ? left : put(b), b.length, start, end), end - start);
  }

  /** Quotient and remainder, for a no shorter than b. */
  divide(a: Uint32Array, b: Uint32Array): [Uint32Array, Uint32Array] {
    const wasm = this.begin();
    const pointer = put(a);
    if (!wasm.divideInPlace(pointer, a.length, put(b), b.length)) throw this.zeroDivisor();
    const degree = b.length - 1;
    return [take(pointer + 4 * degree, a.length - degree), take(pointer, degree)];
  }

  /** Some gcd and, if `extended`, the s with s·a ≡ that gcd modulo b. */
  euclid(a: Uint32Array, b: Uint32Array, extended: boolean, deadline?: Deadline): [Uint32Array, Uint32Array] {
    const wasm = this.begin();
    const state = wasm.startEuclid(put(a), a.length, put(b), b.length, extended);
    for (let status; (status = wasm.continueEuclid(state)) !== 1; (deadline ?? Deadline.NEVER).check()) {
      if (status < 0) throw this.zeroDivisor();
    }
    const [gcd, gcdLength, s, sLength] = kernel.getWords(state, 4);
    return [take(gcd, gcdLength), take(s, sLength)];
  }

  /** For a prime m, and operands other than 0. */
  resultant(a: Uint32Array, b: Uint32Array): number {
    return this.begin().resultant(put(a), a.length, put(b), b.length);
  }

  /** Returns the function that multiplies these rows by each block of `rows.length` scalars. */
  rowCombiner(rows: readonly Uint32Array[]): (scalars: Uint32Array) => Uint32Array[] {
    const panels = Math.ceil(rows.reduce((longest, row) => Math.max(longest, row.length), 0) / PANEL);
    const matrix = new Uint32Array(panels * rows.length * PANEL);
    rows.forEach((row, i) => {
      for (let j = 0; j < row.length; j++) matrix[((j >> 4) * rows.length + i) * PANEL + (j & 15)] = row[j];
    });
    return (scalars) => {
      const out = this.begin().combineRows(put(matrix), rows.length, panels, put(scalars), scalars.length);
      const blocks = Math.ceil(scalars.length / rows.length);
      return tabulate(blocks, (i) => take(out + 4 * i * panels * PANEL, panels * PANEL));
    };
  }

  /** Each row less multiples of earlier ones until it leads at a new place or vanishes, for a prime m. */
  echelon(rows: readonly Uint32Array[], deadline?: Deadline): Uint32Array[] {
    const wasm = this.begin();
    const pivots = put(new Uint32Array(rows.reduce((longest, row) => Math.max(longest, row.length), 0)));
    return rows.map((row) => {
      (deadline ?? Deadline.NEVER).check();
      const pointer = put(row);
      return kernel.getWords(pointer, wasm.eliminateRow(pointer, row.length, pivots));
    });
  }

  /** a·b mod f by long division, for a and b with deg a + deg b ≥ deg f. */
  multiplyModulo(a: Uint32Array, b: Uint32Array, f: Uint32Array): Uint32Array {
    return take(
      this.begin().multiplyModulo(put(a), a.length, put(b), b.length, put(f), f.length),
      f.length - 1,
    );
  }

  /** The y and z of least degree with g·z + h·y = e, given s = 1/g modulo h, for an e of lower degree than g·h. */
  partialFractions(
    e: Uint32Array,
    g: Uint32Array,
    h: Uint32Array,
    s: Uint32Array,
  ): [Uint32Array, Uint32Array] {
    const wasm = this.begin();
    const n = h.length - 1;
    const pointer = putPadded(e, g.length + n - 1);
    wasm.partialFractions(pointer, put(g), g.length, put(h), h.length, putPadded(s, n));
    return [take(pointer + 4 * n, g.length - 1), take(pointer, n)];
  }

  /** a^exponent mod f by long division, for a reduced a other than 0, and a positive exponent. */
  powerModulo(a: Uint32Array, exponent: bigint, f: Uint32Array): Uint32Array {
    const digits = exponent.toString(2);
    const bits = newWords(digits.length);
    for (let i = 0; i < bits.length; i++) bits[i] = digits.charCodeAt(i) & 1;
    return take(
      this.begin().powerModulo(put(a), a.length, put(bits), bits.length, put(f), f.length),
      f.length - 1,
    );
  }

  /** @param reciprocal the quotient of x^(2n−1) by f */
  prepareModulus(negated: Uint32Array, reciprocal: Uint32Array): PreparedModulus {
    const degree = negated.length - 1;
    return {
      degree,
      negated: this.prepare(negated, degree, true),
      reciprocal: this.prepare(reciprocal, degree, false),
    };
  }

  /** c mod f, for n ≤ deg c ≤ 2n − 2. */
  reduce(c: Uint32Array, f: PreparedModulus): Uint32Array {
    return take(this.begin().reduce(put(c), c.length, f.degree, put(f.negated), put(f.reciprocal)), f.degree);
  }

  /** a·b mod f, for reduced a and b with deg a + deg b ≥ n. */
  multiplyReduced(a: Uint32Array, b: Uint32Array, f: PreparedModulus): Uint32Array {
    const wasm = this.begin();
    const left = put(a);
    const right = a === b ? left : put(b);
    const n = f.degree;
    return take(
      wasm.multiplyReduced(left, a.length, right, b.length, n, put(f.negated), put(f.reciprocal)),
      n,
    );
  }

  /**
   * Returns a ↦ a·b mod f, for reduced a other than 0.
   * @param bOverF the quotient of b·x^n by f
   */
  multiplier(b: Uint32Array, bOverF: Uint32Array, f: PreparedModulus): (a: Uint32Array) => Uint32Array {
    const n = f.degree;
    const [fixed, ratio] = [this.prepare(b, n, true), this.prepare(bOverF, n, false)];
    return (a) =>
      take(this.begin().multiplyByFixed(put(a), a.length, n, put(f.negated), put(fixed), put(ratio)), n);
  }

  private prepare(a: Uint32Array, n: number, cyclic: boolean): Uint32Array {
    const wasm = this.begin();
    return kernel.getWords(wasm.prepare(put(a), a.length, n, cyclic), wasm.preparedLength(n, cyclic));
  }

  protected begin(): WordExports {
    const wasm = kernel.begin();
    wasm.setModulus(this.m);
    return wasm;
  }

  private zeroDivisor(): RangeError {
    return new RangeError(`a leading coefficient has no inverse modulo ${this.m}`);
  }
}
