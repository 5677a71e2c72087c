import binary from './generated/padic.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import { newWords } from './words.js';

/** The largest base. With it, two transform primes hold a sum of 2^13 digit products, and 64 bits 2^17. */
export const DIGIT_LIMIT = 2 ** 23;
/** The most digits in the shorter operand of a product. */
export const MOST_TERMS = 2 ** 17;

interface PadicExports extends Arena {
  allocateForever(bytes: number): Pointer;
  addProduct(
    sums: Pointer,
    pitch: number,
    a: Pointer,
    aPitch: number,
    aLength: number,
    longRows: number,
    digits: number,
    b: Pointer,
    width: number,
    bLength: number,
  ): void;
  addDigits(sums: Pointer, pitch: number, f: Pointer, count: number, width: number): void;
  carryColumns(sums: Pointer, pitch: number, rows: number, columns: number, base: number): Pointer;
  setRing(base: number, width: number, top: number): void;
  addInPlace(a: Pointer, b: Pointer, count: number, subtract: boolean): void;
  multiply(a: Pointer, aLength: number, b: Pointer, bLength: number, start: number, end: number): Pointer;
  divideInPlace(a: Pointer, aLength: number, b: Pointer, bLength: number): void;
  scaleByIndex(a: Pointer, count: number): void;
  realign(source: Pointer, count: number, sourceWidth: number, offset: number, split: number): Pointer;
}

export const kernel: Kernel<PadicExports> = new Kernel(binary);

/** A loop copies a word in the time that `set` takes for about this many. */
const NARROWING = 8;

/** Digits `start` to `start + count − 1` of each coefficient of `width` digits. */
function columnsOf(source: Uint32Array, width: number, start: number, count: number): Uint32Array {
  const words = newWords((source.length / width) * count);
  const present = Math.min(count, width - start);
  for (let from = start, to = 0; to < words.length; from += width, to += count) {
    for (let d = 0; d < present; d++) words[to + d] = source[from + d];
  }
  return words;
}

/** Polynomial arithmetic modulo base^(width−1)·top, where `top` divides `base`, on `width` digits to a coefficient. */
export class PadicKernel {
  constructor(
    readonly base: number,
    readonly width: number,
    readonly top: number,
  ) {}

  add(a: Uint32Array, b: Uint32Array, subtract: boolean): Uint32Array {
    const wasm = this.begin();
    const length = Math.max(a.length, b.length);
    const sum = kernel.reserve(length);
    kernel.words.fill(0, (sum >>> 2) + a.length, (sum >>> 2) + length);
    kernel.write(sum, a);
    wasm.addInPlace(sum, kernel.putWords(b), b.length / this.width, subtract);
    return kernel.getWords(sum, length);
  }

  /** Coefficients `start` up to `end` of a·b, a range within the product. */
  multiply(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array {
    const wasm = this.begin();
    const { width } = this;
    const product = wasm.multiply(
      kernel.putWords(a),
      a.length / width,
      kernel.putWords(b),
      b.length / width,
      start,
      end,
    );
    return kernel.getWords(product, (end - start) * width);
  }

  /** Quotient and remainder, for a no shorter than a monic b that is no constant. */
  divide(a: Uint32Array, b: Uint32Array): [Uint32Array, Uint32Array] {
    const wasm = this.begin();
    const [pointer, split] = [kernel.putWords(a), b.length - this.width];
    wasm.divideInPlace(pointer, a.length / this.width, kernel.putWords(b), b.length / this.width);
    return [kernel.getWords(pointer + 4 * split, a.length - split), kernel.getWords(pointer, split)];
  }

  /** Multiplies coefficient i by i. */
  scaleByIndex(a: Uint32Array): Uint32Array {
    const wasm = this.begin();
    const pointer = kernel.putWords(a);
    wasm.scaleByIndex(pointer, a.length / this.width);
    return kernel.getWords(pointer, a.length);
  }

  /** Coefficients of another width, divided by base^offset·split and rounded down. `split` divides the base. */
  realign(source: Uint32Array, sourceWidth: number, offset: number, split: number): Uint32Array {
    const count = source.length / sourceWidth;
    // Of long coefficients, only the digits that are wanted cross into the kernel.
    const wanted = this.width + 1;
    if (offset >= 0 && sourceWidth > NARROWING * wanted)
      return this.realign(columnsOf(source, sourceWidth, offset, wanted), wanted, 0, split);
    const out = this.begin().realign(kernel.putWords(source), count, sourceWidth, offset, split);
    return kernel.getWords(out, count * this.width);
  }

  private begin(): PadicExports {
    const wasm = kernel.begin();
    wasm.setRing(this.base, this.width, this.top);
    return wasm;
  }
}
