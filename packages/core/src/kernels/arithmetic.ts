import { beforeClearing, sharedWords } from './memory.js';

/**
 * How dense polynomials are multiplied and divided. `classical` is the quadratic schoolbook arithmetic that the papers'
 * analyses assume: no transforms, no Karatsuba, no packing into one `bigint`, and no Newton division.
 */
export type Arithmetic = 'fast' | 'classical';

/** The index of the word that the kernels read; see assembly/shared/arithmetic.ts. */
const FLAG = 2;

/** Whether the present call has asked for classical arithmetic. */
export let isClassical = false;

export function setClassical(value: boolean): void {
  if (value !== isClassical) sharedWords()[FLAG] = Number(value);
  isClassical = value;
}

// A call that is stopped by force never restores the setting.
beforeClearing(() => setClassical(false));

/** Runs `body` with this arithmetic. Values are the same in both, and may pass from one to the other. */
export function withArithmetic<T>(arithmetic: Arithmetic, body: () => T): T {
  const before = isClassical;
  setClassical(arithmetic === 'classical');
  try {
    return body();
  } finally {
    setClassical(before);
  }
}
