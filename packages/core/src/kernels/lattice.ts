import type { Deadline } from '../deadline.js';
import binary from './generated/lattice.js';
import { type Arena, Kernel, type Pointer } from './kernel.js';
import { tabulate } from './tabulate.js';

/** LLL steps between two looks at the deadline: some milliseconds in dimension 500. */
const STEPS_PER_CALL = 4096;

interface Exports extends Arena {
  prepare(vectors: number, columns: number): void;
  row(i: number): Pointer;
  orthogonalize(i: number): number;
  estimatedNorm(i: number): number;
  sweep(k: number, delta: number, steps: number): number;
  swaps(): number;
  sizeReduce(k: number): number;
  beginCertificate(): void;
  certify(i: number): void;
  provedNorm(i: number): number;
}

const kernel = new Kernel<Exports>(binary);

/**
 * Integer rows in the kernel's memory, good until the next call to any kernel. Whatever happens to their
 * floating-point orthogonalization, they stay an exact basis of the same lattice.
 */
export class LoadedBasis {
  swaps = 0;
  private readonly exports = kernel.begin();
  private readonly dimension: number;
  private readonly columns: number;

  /** @param rows one or more, with entries below 2^53 */
  constructor(
    rows: readonly Float64Array[],
    private readonly deadline: Deadline,
  ) {
    this.dimension = rows.length;
    this.columns = rows[0].length;
    this.exports.prepare(this.dimension, this.columns);
    const memory = new Float64Array(this.exports.memory.buffer);
    rows.forEach((row, i) => memory.set(row, this.exports.row(i) >>> 3));
    kernel.countMoved(2 * this.dimension * this.columns);
  }

  /** Orthogonalizes afresh and runs LLL once. Returns false if doubles were not enough to finish. */
  sweep(delta: number): boolean {
    if (!this.everyRow((i) => this.exports.orthogonalize(i))) return false;
    for (let k = 1; k < this.dimension;) {
      this.deadline.check();
      k = this.exports.sweep(k, delta, STEPS_PER_CALL);
      this.swaps += this.exports.swaps();
      if (k < 0) return false;
    }
    return this.everyRow((i) => this.exports.sizeReduce(i));
  }

  /** The Gram–Schmidt norms after a sweep, with unknown errors. */
  estimatedNorms(): number[] {
    return tabulate(this.dimension, (i) => this.exports.estimatedNorm(i));
  }

  /** Lower bounds on the Gram–Schmidt norms after a sweep, which allow for all rounding. */
  provedNorms(): number[] {
    this.exports.beginCertificate();
    for (let i = 0; i < this.dimension; i++) {
      this.deadline.check();
      this.exports.certify(i);
    }
    return tabulate(this.dimension, (i) => {
      const norm = this.exports.provedNorm(i);
      return norm > 0 ? norm : 0;
    });
  }

  /** Copies the first rows out. */
  rows(count: number = this.dimension): Float64Array[] {
    const { columns } = this;
    const memory = new Float64Array(this.exports.memory.buffer);
    const copy = new Float64Array(count * columns);
    kernel.countMoved(2 * copy.length);
    return tabulate(count, (i) => {
      const start = this.exports.row(i) >>> 3;
      copy.set(memory.subarray(start, start + columns), i * columns);
      return copy.subarray(i * columns, (i + 1) * columns);
    });
  }

  private everyRow(step: (i: number) => number): boolean {
    for (let i = 0; i < this.dimension; i++) {
      this.deadline.check();
      if (!step(i)) return false;
    }
    return true;
  }
}
