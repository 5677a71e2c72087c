import type { Arena, Kernel, Pointer } from './kernel.js';

/** What a module exports for the terms of a polynomial in several variables, at one word to a coefficient. */
export interface TermExports extends Arena {
  weigh(a: Pointer, count: number, weights: Pointer, weightCount: number, indices: Pointer): void;
  collectPowers(
    a: Pointer,
    ratios: Pointer,
    count: number,
    targets: Pointer,
    length: number,
    steps: number,
  ): Pointer;
}

/** The operations on vectors that the kernels with one word to a coefficient share. They are those of `Poly`. */
export abstract class TermKernel<Exports extends TermExports> {
  constructor(private readonly module: Kernel<Exports>) {}

  weigh(a: Uint32Array, weights: Uint32Array, indices: Uint32Array): Uint32Array {
    const [wasm, { module }, count] = [this.begin(), this, Math.min(a.length, indices.length)];
    const pointer = module.putWords(a);
    wasm.weigh(pointer, count, module.putWords(weights), weights.length, module.putWords(indices));
    return module.getWords(pointer, count);
  }

  /** A row for each step, and then the last products. */
  collectPowers(
    a: Uint32Array,
    ratios: Uint32Array,
    targets: Uint32Array,
    length: number,
    steps: number,
  ): Uint32Array[] {
    const [wasm, { module }, count] = [this.begin(), this, Math.min(a.length, ratios.length)];
    const pointer = module.putWords(a);
    const rows = wasm.collectPowers(
      pointer,
      module.putWords(ratios),
      count,
      module.putWords(targets),
      length,
      steps,
    );
    return [...module.getRows(rows, steps, length), module.getWords(pointer, count)];
  }

  /** Starts a call in this kernel's ring. */
  protected abstract begin(): Exports;
}
