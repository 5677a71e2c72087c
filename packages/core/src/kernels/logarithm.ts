import { Deadline } from '../deadline.js';
import binary from './generated/logarithm.js';
import { Kernel, type Pointer } from './kernel.js';
import { type TermExports, TermKernel } from './terms.js';
import { newWords } from './words.js';

/** The largest field that gets tables. Its codes fit in 30 bits, and its tables take a millisecond or two to fill. */
export const LARGEST_TABULATED = 2n ** 16n;
/** Steps of Euclid's algorithm between two looks at the deadline. */
const EUCLID_STEPS = 256;

interface Exports extends TermExports {
  tableAddress(): Pointer;
  setField(p: number, order: number, bits: number, slack: number, spareBits: number): void;
  tabulate(images: Pointer, k: number): void;
  logsOf(codes: Pointer, count: number): Pointer;
  addVectors(a: Pointer, b: Pointer, count: number): void;
  scale(a: Pointer, count: number, c: number): void;
  multiply(a: Pointer, aLength: number, b: Pointer, bLength: number, start: number, end: number): Pointer;
  square(a: Pointer, length: number): Pointer;
  divideInPlace(a: Pointer, aLength: number, b: Pointer, bLength: number): void;
  euclid(pair: Pointer, steps: number): void;
  combineRows(logs: Pointer, rows: number, length: number, scalars: Pointer, count: number): Pointer;
}

export type TableDescription = [
  p: number,
  order: number,
  bits: number,
  slack: number,
  spare: number,
  at: Pointer,
];

const kernel = new Kernel<Exports>(binary);
const put = (words: Uint32Array): Pointer => kernel.putWords(words);
/** The tables that each instance of the module holds. */
const resident = new WeakMap<Exports, Uint32Array>();

/** Arithmetic in a small GF(p^k) and on arrays of its elements, as the codes of assembly/logarithm/tables.ts. */
export class LogarithmKernel extends TermKernel<Exports> {
  readonly order: number;
  private readonly bits: number;
  private readonly slack: number;
  private readonly spareBits: number;
  private readonly tables: Uint32Array;

  /** @param images the digits of g, g·t, …, g·t^(k−1), for a generator g of the units */
  constructor(
    readonly p: number,
    readonly k: number,
    images: readonly Uint32Array[],
  ) {
    super(kernel);
    this.order = p ** k;
    this.bits = p === 2 ? 1 : Math.ceil(Math.log2(p)) + 1;
    const inEachDigit = (value: number): number => this.pack(new Uint32Array(k).fill(value));
    this.spareBits = inEachDigit(1 << (this.bits - 1));
    this.slack = p === 2 ? 0 : this.spareBits - inEachDigit(p);
    const wasm = kernel.begin();
    resident.delete(wasm);
    wasm.setField(p, this.order, this.bits, this.slack, this.spareBits);
    wasm.tabulate(put(Uint32Array.from(images, (digits) => this.pack(digits))), k);
    resident.set(wasm, (this.tables = kernel.getWords(wasm.tableAddress(), 5 * this.order - 3)));
  }

  /** The code of the digits from `start` on. Those past the end of the array are 0. */
  pack(digits: Uint32Array, start: number = 0): number {
    let code = 0;
    for (let i = Math.min(start + this.k, digits.length) - 1; i >= start; i--)
      code = (code << this.bits) | digits[i];
    return code;
  }

  /** The digits of each code in turn. */
  unpack(codes: ArrayLike<number>): Uint32Array {
    const { k, bits } = this;
    const digits = newWords(codes.length * k);
    for (let i = 0; i < codes.length; i++) {
      for (let j = 0; j < k; j++) digits[i * k + j] = (codes[i] >> (j * bits)) & ((1 << bits) - 1);
    }
    return digits;
  }

  /** The number below q that the digits spell in base p. */
  indexOf(code: number): number {
    const { p, bits } = this;
    if (p === 2) return code;
    let index = 0;
    for (let place = 1; code !== 0; code >>= bits, place *= p) index += place * (code & ((1 << bits) - 1));
    return index;
  }

  sum(a: number, b: number): number {
    return this.p === 2
      ? a ^ b
      : a + b - this.p * (((a + b + this.slack) & this.spareBits) >> (this.bits - 1));
  }

  product(a: number, b: number): number {
    return this.tables[this.log(a) + this.log(b)];
  }

  /** For an `a` other than 0. */
  inverse(a: number): number {
    return this.tables[this.order - 1 - this.log(a)];
  }

  add(a: Uint32Array, b: Uint32Array): Uint32Array {
    if (a.length < b.length) return this.add(b, a);
    const [wasm, pointer] = [this.begin(), put(a)];
    wasm.addVectors(pointer, put(b), b.length);
    return kernel.getWords(pointer, a.length);
  }

  scale(a: Uint32Array, c: number): Uint32Array {
    const [wasm, pointer] = [this.begin(), put(a)];
    wasm.scale(pointer, a.length, c);
    return kernel.getWords(pointer, a.length);
  }

  /** Coefficients `start` up to `end` of a·b, a range within the product. */
  multiply(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array {
    if (a.length > b.length) return this.multiply(b, a, start, end);
    const wasm = this.begin();
    const product =
      a === b && this.p === 2
        ? wasm.square(put(a), a.length) + 4 * start
        : wasm.multiply(put(a), a.length, put(b), b.length, start, end);
    return kernel.getWords(product, end - start);
  }

  /** Quotient and remainder, for a no shorter than b. */
  divide(a: Uint32Array, b: Uint32Array): [Uint32Array, Uint32Array] {
    const [wasm, pointer, degree] = [this.begin(), put(a), b.length - 1];
    wasm.divideInPlace(pointer, a.length, put(b), b.length);
    return [kernel.getWords(pointer + 4 * degree, a.length - degree), kernel.getWords(pointer, degree)];
  }

  /** Some gcd. */
  gcd(a: Uint32Array, b: Uint32Array, deadline?: Deadline): Uint32Array {
    const wasm = this.begin();
    for (
      const pair = put(Uint32Array.of(put(a), a.length, put(b), b.length));
      ;
      (deadline ?? Deadline.NEVER).check()
    ) {
      wasm.euclid(pair, EUCLID_STEPS);
      const [gcd, length, , nextLength] = kernel.getWords(pair, 4);
      if (nextLength === 0) return kernel.getWords(gcd, length);
    }
  }

  /** Returns the function that multiplies this matrix, stored row after row, by each block of `rows` scalars. */
  rowCombiner(matrix: Uint32Array, rows: number): (scalars: Uint32Array) => Uint32Array[] {
    const length = matrix.length / rows;
    const logs = kernel.getWords(this.begin().logsOf(put(matrix), matrix.length), matrix.length);
    return (scalars) => {
      const out = this.begin().combineRows(put(logs), rows, length, put(scalars), scalars.length);
      return kernel.getRows(out, Math.ceil(scalars.length / rows), length);
    };
  }

  /** Brings the tables into the memory, and returns the arguments of `useTables` in assembly/small/field.ts. */
  lend(): TableDescription {
    return [this.p, this.order, this.bits, this.slack, this.spareBits, this.begin().tableAddress()];
  }

  protected begin(): Exports {
    const wasm = kernel.begin();
    if (resident.get(wasm) !== this.tables) {
      wasm.setField(this.p, this.order, this.bits, this.slack, this.spareBits);
      kernel.write(wasm.tableAddress(), this.tables);
      resident.set(wasm, this.tables);
    }
    return wasm;
  }

  private log(code: number): number {
    return this.tables[4 * this.order - 3 + this.indexOf(code)];
  }
}
