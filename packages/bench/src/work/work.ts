/** What a computation asked of the arithmetic. It depends on neither the machine nor what ran before. */
export interface Work {
  /** Products of two words in the kernels, one for each lane of a vector, with those that reduce a product. */
  readonly wordProducts: number;
  /** Divisions of a double word in the kernels, as in carrying. */
  readonly wordDivisions: number;
  /** 32-bit words copied into the kernels and out of them. */
  readonly digitsMoved: number;
  /** Operations handed to a kernel, such as one product or one remainder. */
  readonly kernelCalls: number;
  /** 32-bit words in the operands of the `bigint` products that multiply dense polynomials. */
  readonly bigintWords: number;
}

/** Each kind of work, with the name of its column. */
export const WORK_COLUMNS: readonly (readonly [keyof Work, string])[] = [
  ['wordProducts', 'word products'],
  ['wordDivisions', 'word divisions'],
  ['digitsMoved', 'digits moved'],
  ['kernelCalls', 'kernel calls'],
  ['bigintWords', 'bigint words'],
];

export function workOf(amount: (kind: keyof Work) => number): Work {
  return Object.fromEntries(WORK_COLUMNS.map(([kind]) => [kind, amount(kind)])) as Record<keyof Work, number>;
}
