import { expect } from 'vitest';

export const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

/** The factorization in each row, or the code of its error. */
export const outcomes = (text) => rowsOf(text).map((row) => row.text ?? row.error.code);

export const refusal = (cause) => ({ status: 2, stderr: expect.stringContaining(cause) });
