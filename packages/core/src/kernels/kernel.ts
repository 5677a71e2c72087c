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
}

/** A plain loop, since `Uint8Array.from` adds milliseconds to the first call. */
function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/**
 * One WebAssembly module, compiled on first use. A call runs `begin`, copies its arguments in, runs the
 * exported function and copies the results out, so no value lives in the module between calls.
 */
export class Kernel<Exports extends Arena> {
  private instance?: Exports;
  private wordView = new Uint32Array(0);

  /** @param binary the module in base 64 */
  constructor(private readonly binary: string) {}

  /** Empties the module's stack and returns its functions. */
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
    // Growth detaches the old buffer, which empties its views.
    if (this.wordView.length === 0) this.wordView = new Uint32Array(this.exports.memory.buffer);
    return this.wordView;
  }

  discard(): void {
    this.instance = undefined;
    this.wordView = new Uint32Array(0);
  }

  private get exports(): Exports {
    if (!this.instance) {
      const module = new WebAssembly.Module(fromBase64(this.binary));
      this.instance = new WebAssembly.Instance(module).exports as unknown as Exports;
      running.add(this);
    }
    return this.instance;
  }
}
