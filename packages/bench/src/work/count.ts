import { type EventBus, type Meter, meterKernels } from '@polyfactor/core';
import { followStages, NO_STAGE } from '../stages.js';
import countingKernels from './generated/index.js';
import { type Work, WORK_COLUMNS, workOf } from './work.js';

/** The result of {@link countWork}. */
export interface Counted<T> {
  readonly result: T;
  readonly work: Work;
  /** The work of each stage that did any, apart from the stages within it. These add up to `work`. */
  readonly stages: Readonly<Record<string, Work>>;
}

/** The meter of the outermost count under way, which those within it read too. */
let running: Meter | undefined;

function withMeter<T>(body: (meter: Meter) => T): T {
  if (running) return body(running);
  const counter = (): WebAssembly.Global => new WebAssembly.Global({ value: 'i64', mutable: true }, 0n);
  running = {
    binaries: Object.fromEntries(countingKernels.map(({ name, base64 }) => [name, base64])),
    counters: { products: counter(), divisions: counter() },
    digitsMoved: 0,
    kernelCalls: 0,
    bigintWords: 0,
  };
  meterKernels(running);
  try {
    return body(running);
  } finally {
    meterKernels((running = undefined));
  }
}

function read({ counters, digitsMoved, kernelCalls, bigintWords }: Meter): Work {
  const [wordProducts, wordDivisions] = [Number(counters.products.value), Number(counters.divisions.value)];
  return { wordProducts, wordDivisions, digitsMoved, kernelCalls, bigintWords };
}

/**
 * Counts the work of any synchronous call. It runs on a slower build of the kernels, so time it apart. Arithmetic on
 * single `bigint` values and on JavaScript's numbers is not counted.
 *
 * @param events those of the factorizer that `call` uses. With them the work is split by stage, and that of the
 * checks on plugins is left out.
 * @example
 * countWork(() => factor('x^60 - 7*x + 6')).work.wordProducts;
 */
export function countWork<T>(call: () => T, events?: EventBus): Counted<T> {
  return withMeter((meter) => {
    const stages = new Map<string, Work>();
    let last = read(meter);
    const charge = (stage: string | undefined): void => {
      const now = read(meter);
      if (stage !== undefined && WORK_COLUMNS.some(([kind]) => now[kind] > last[kind]))
        stages.set(
          stage,
          workOf((kind) => (stages.get(stage)?.[kind] ?? 0) + now[kind] - last[kind]),
        );
      last = now;
    };
    const result = events ? followStages(events, charge, call) : call();
    charge(NO_STAGE);
    const work = workOf((kind) => [...stages.values()].reduce((sum, stage) => sum + stage[kind], 0));
    return { result, work, stages: Object.fromEntries(stages) };
  });
}
