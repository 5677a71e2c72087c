import type { FactorOptions } from '@polyfactor/core';
import { type Counted, countWork } from '../work/count.js';
import { createFactorizer } from './factorizer.js';

/** The work of one call, and the strategies' own counters. */
export interface CountedCall extends Omit<Counted<unknown>, 'result'> {
  readonly counters: ReadonlyMap<string, number>;
}

/** Counts one call without shortcuts. Its field is built afresh, and outside the count. */
export function countedCall(poly: string, over: string, options: FactorOptions): CountedCall {
  const factorizer = createFactorizer();
  const f = factorizer.parse(poly, { over });
  const counters = new Map<string, number>();
  factorizer.events.on('count', ({ name, amount }) => counters.set(name, (counters.get(name) ?? 0) + amount));
  const call = (): unknown => factorizer.factor(f, { ...options, shortcuts: false });
  return { ...countWork(call, factorizer.events), counters };
}
