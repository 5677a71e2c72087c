import { governBy, tick } from '../deadline.js';
import { isClassical, setClassical } from './arithmetic.js';
import { instantiate } from './instantiate.js';
import { clearMemory, sharedWords } from './memory.js';
import { type Meter, meter, setMeter } from './meter.js';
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

function restart(): void {
  for (const kernel of running) kernel.discard();
  running.clear();
  clearMemory();
}

/**
 * Starts the kernels afresh. Their only state is tables of constants, which a call that is stopped by force,
 * as by the timeout of `node:vm`, may leave half filled. An exception never does.
 */
export function resetKernels(): void {
  governBy(undefined);
  restart();
}

/**
 * Starts the kernels afresh in their counting build or, given nothing, in the ordinary one. The two builds share
 * the memory, and so they take turns.
 * @hidden
 */
export function meterKernels(next: Meter | undefined): void {
  const wasClassical = isClassical;
  restart();
  setClassical(wasClassical);
  setMeter(next);
}

/**
 * One WebAssembly module, compiled on first use. A call runs `begin`, copies its arguments in, runs the
 * exported function and copies the results out, so no value lives in the memory between calls.
 * All kernels share one stack, and so a call to one must end before a call to another begins.
 */
export class Kernel<Exports extends Arena> {
  private instance?: Exports;

  constructor(private readonly binary: { readonly name: string; readonly base64: string }) {}

  /** Empties the stack and returns the module's functions. */
  begin(): Exports {
    tick();
    if (meter) meter.kernelCalls++;
    this.exports.release(0);
    return this.exports;
  }

  /** Room for `count` 32-bit words. */
  reserve(count: number): Pointer {
    return this.exports.allocate(4 * count) >>> 0;
  }

  /** Room that outlives the call, in a module that exports `allocateForever`. It must come before any other. */
  reserveForever(this: Kernel<Arena & { allocateForever(bytes: number): Pointer }>, count: number): Pointer {
    return this.exports.allocateForever(4 * count) >>> 0;
  }

  putWords(values: Uint32Array): Pointer {
    const pointer = this.reserve(values.length);
    this.write(pointer, values);
    return pointer;
  }

  /** Copies words into room that is reserved already. */
  write(pointer: Pointer, values: Uint32Array): void {
    this.countMoved(values.length);
    this.words.set(values, pointer >>> 2);
  }

  /** Whoever copies words in or out through a view of the memory says so here. */
  countMoved(words: number): void {
    if (meter) meter.digitsMoved += words;
  }

  getWords(pointer: Pointer, count: number): Uint32Array {
    this.countMoved(count);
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
      const { name, base64 } = this.binary;
      this.instance = instantiate(meter?.binaries[name] ?? base64, meter?.counters) as unknown as Exports;
      running.add(this);
    }
    return this.instance;
  }
}
