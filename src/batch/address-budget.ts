// Under `ulimit -v`, a thread that cannot get its addresses ends the whole process. So they are shared out beforehand.
import { setFlagsFromString } from 'node:v8';
import type { ResourceLimits } from 'node:worker_threads';
import { addressLimit } from '../address-limit.js';

const MB = 2 ** 20;
const WASM_PAGE = 2 ** 16;
/** Node takes 1 GB before the first worker, and needs some room to grow. */
const MAIN_THREAD = 1280 * MB;
/** A worker's range for compiled code, which is 512 MB by default. With it, an idle worker takes 150 MB. */
const CODE_RANGE_MB = 64;
const IDLE_WORKER = 150 * MB;
const LEAST_SHARE = 640 * MB;

/** How many workers to run, and within what bounds. */
export interface WorkerBudget {
  readonly jobs: number;
  readonly resourceLimits?: ResourceLimits;
}

/**
 * As many of the wanted workers as fit. Half of what each has to spare is for WebAssembly, and half for its heap. The
 * main thread has a memory of that size too, so this must come before it first uses a kernel.
 */
export function budgetWorkers(wanted: number): WorkerBudget {
  const free = addressLimit() - MAIN_THREAD;
  if (free === Infinity) return { jobs: wanted };
  const jobs = Math.max(1, Math.min(wanted, Math.floor(free / LEAST_SHARE)));
  const half = Math.max(free - jobs * IDLE_WORKER, LEAST_SHARE - IDLE_WORKER) / (2 * jobs + 1);
  // Each memory reserves the most that it may grow to, which is 4 GB unless this says less.
  setFlagsFromString(`--wasm-max-mem-pages=${Math.min(2 ** 16, Math.floor(half / WASM_PAGE))}`);
  return {
    jobs,
    resourceLimits: { codeRangeSizeMb: CODE_RANGE_MB, maxOldGenerationSizeMb: Math.floor(half / MB) },
  };
}
