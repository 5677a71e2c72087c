import { instantiate } from './instantiate.js';
import { clearMemory, sharedWords } from './memory.js';
import { copyWords } from './words.js';
import { tabulate } from './tabulate.js';

/** A byte offset into a kernel's memory. None leaves the `kernels` folder. */
export type Pointer = number;

/** What every module exports from assembly/shared/arena.ts. */
export interface Arena {
  readonly memory: WebAssembly.Memory;
  allocate(bytes: number): Pointer;
  release(height: Pointer): void;
}

const running = new Set<{ discard(): void }>();

/**
 * Starts the kernels afresh. Their only state is tables of constants, which a call that is stopped by force,
 * as by the timeout of `node:vm`, may leave half filled. An exception never does.
 */
export function resetKernels(): void {
  for (const kernel of running) kernel.discard();
  running.clear();
  clearMemory();
}

/**
 * One WebAssembly module, compiled on first use. A call runs `begin`, copies its arguments in, runs the
 * exported function and copies the results out, so no value lives in the memory between calls.
 * All kernels share one stack, and so a call to one must end before a call to another begins.
 */
export class Kernel<Exports extends Arena> {
  private instance?: Exports;

  /** @param binary the module in base 64 */
  constructor(private readonly binary: string) {}

  /** Empties the stack and returns the module's functions. */
  begin(): Exports {
    this.exports.release(0);
    return this.exports;
  }

  /** Room for `count` 32-bit words. */
  reserve(count: number): Pointer {
    return this.exports.allocate(4 * count) >>> 0;
  }

  putWords(values: Uint32Array): Pointer {
    const pointer = this.reserve(values.length);
    this.words.set(values, pointer >>> 2);
    return pointer;
  }

  getWords(pointer: Pointer, count: number): Uint32Array {
    return copyWords(this.words, pointer >>> 2, (pointer >>> 2) + count);
  }

  /** Rows of `length` words that follow one another. */
  getRows(pointer: Pointer, rows: number, length: number): Uint32Array[] {
    return tabulate(rows, (i) => this.getWords(pointer + 4 * i * length, length));
  }

  /** The whole memory as words. The view is good until the next allocation. */
  get words(): Uint32Array {
    return sharedWords();
  }

  discard(): void {
    this.instance = undefined;
  }

  private get exports(): Exports {
    if (!this.instance) {
      this.instance = instantiate(this.binary) as unknown as Exports;
      running.add(this);
    }
    return this.instance;
  }
}
