import type { Pointer } from './kernel.js';
import { kernel, type WordExports } from './word.js';

/** Polynomial arithmetic over (Z/m)[t]/(g), on `width` = deg g words to a coefficient. */
export class ExtensionKernel {
  readonly width: number;

  /** @param g the words of a monic polynomial */
  constructor(
    private readonly m: number,
    private readonly g: Uint32Array,
  ) {
    this.width = g.length - 1;
  }

  scale(a: Uint32Array, c: Uint32Array): Uint32Array {
    const count = this.count(a);
    return kernel.getWords(
      this.begin().scaleOverExtension(this.put(a), count, this.put(c)),
      count * this.width,
    );
  }

  pointwise(a: Uint32Array, b: Uint32Array): Uint32Array {
    const count = Math.min(this.count(a), this.count(b));
    return kernel.getWords(
      this.begin().pointwiseOverExtension(this.put(a), this.put(b), count),
      count * this.width,
    );
  }

  /** Coefficients `start` up to `end` of a·b, a range within the product. */
  multiply(a: Uint32Array, b: Uint32Array, start: number, end: number): Uint32Array {
    const wasm = this.begin();
    const left = this.put(a);
    const product = wasm.multiplyOverExtension(
      left,
      this.count(a),
      a === b ? left : this.put(b),
      this.count(b),
      start,
      end,
    );
    return kernel.getWords(product, (end - start) * this.width);
  }

  /** Minus the quotient, and the remainder, given minus the inverse of b's leading coefficient. */
  divide(a: Uint32Array, b: Uint32Array, negatedInverse: Uint32Array): [Uint32Array, Uint32Array] {
    const wasm = this.begin();
    const pointer = this.put(a);
    wasm.divideOverExtension(pointer, this.count(a), this.put(b), this.count(b), this.put(negatedInverse));
    const split = (this.count(b) - 1) * this.width;
    return [
      kernel.getWords(pointer + 4 * split, this.count(a) * this.width - split),
      kernel.getWords(pointer, split),
    ];
  }

  private count(words: Uint32Array): number {
    return Math.ceil(words.length / this.width);
  }

  /** Puts back the zeros that the top coefficient has lost. */
  private put(words: Uint32Array): Pointer {
    const length = this.count(words) * this.width;
    const pointer = kernel.reserve(length);
    kernel.words.fill(0, (pointer >>> 2) + words.length, (pointer >>> 2) + length);
    kernel.write(pointer, words);
    return pointer;
  }

  private begin(): WordExports {
    const wasm = kernel.begin();
    wasm.setModulus(this.m);
    wasm.setExtension(kernel.putWords(this.g), this.width);
    return wasm;
  }
}
