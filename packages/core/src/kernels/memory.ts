// The one WebAssembly memory of a thread. V8 reserves 10 GB of addresses for each, so the kernels share it.
import { HostError } from '../errors.js';

/** The pages of 64 KiB that hold the modules' static data. scripts/kernels.mjs gives each module its slot. */
const STATIC_PAGES = 32;
const STATIC_WORDS = STATIC_PAGES << 14;
/** The index of the word that holds the floor of the stack; see assembly/shared/arena.ts. */
const FLOOR = 1;

let memory: WebAssembly.Memory | undefined;
let view = new Uint32Array(0);
let doubles = new Float64Array(0);

function reserveMemory(): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: STATIC_PAGES + 1 });
  } catch (cause) {
    throw new HostError(
      'out of memory: WebAssembly cannot reserve its 10 GB of addresses. Raise the limit on them (ulimit -v), ' +
        'or start Node with --disable-wasm-trap-handler, which NODE_OPTIONS may hold too',
      { cause },
    );
  }
}

/** The memory, which is reserved on first use. */
export function sharedMemory(): WebAssembly.Memory {
  if (!memory) {
    memory = reserveMemory();
    sharedWords()[FLOOR] = 4 * STATIC_WORDS;
  }
  return memory;
}

/** The whole memory as words. The view is good until the next allocation. */
export function sharedWords(): Uint32Array {
  // Growth detaches the old buffer, which empties its views.
  if (view.length === 0) view = new Uint32Array(sharedMemory().buffer);
  return view;
}

/** As {@link sharedWords}, but as doubles. */
export function sharedDoubles(): Float64Array {
  if (doubles.length === 0) doubles = new Float64Array(sharedMemory().buffer);
  return doubles;
}

const clearingSteps: (() => void)[] = [];

/** For a module that keeps something in the memory between calls. */
export function beforeClearing(step: () => void): void {
  clearingSteps.push(step);
}

/** Forgets all static data and tables. */
export function clearMemory(): void {
  for (const step of clearingSteps) step();
  if (memory) sharedWords().fill(0, 0, STATIC_WORDS)[FLOOR] = 4 * STATIC_WORDS;
}

/** What a kernel calls when the memory cannot grow. */
export function outOfMemory(): never {
  const megabytes = Math.round(sharedWords().byteLength / 2 ** 20);
  throw new HostError(
    `out of memory: the host gives the WebAssembly kernels little more than ${megabytes} MB`,
  );
}
