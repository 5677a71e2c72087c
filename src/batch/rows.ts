// A batch file has one JSON row for each polynomial of the input.
import { PolyfactorError, type StrategiesUsed } from '@polyfactor/core';
import { z } from 'zod';
import type { Fault } from '../async/messages.js';

const schema = z.looseObject({
  format: z.literal(1, 'this version of polyfactor reads format 1'),
  /** The polynomial's place in the whole input, from 1. */
  index: z.int().positive(),
  line: z.int().positive(),
  /** Of the line and the options that bear on its answer. */
  digest: z.string(),
  /** On the row of the input's last polynomial. */
  last: z.literal(true).optional(),
  /** On the last row of each shard: a hash of the digests of the whole input. */
  input: z.string().optional(),
  /** What was asked, unless that was `factor`. */
  question: z.string().optional(),
  /** Version 0.1.0 wrote neither this nor `input`. */
  flags: z.record(z.string(), z.string()).optional(),
  seed: z.number().optional(),
  strategies: z.record(z.string(), z.array(z.string()).readonly()).optional(),
  /** How the text was read, where that took a guess. */
  notices: z.array(z.string()).optional(),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
  /** On a row that ran out of time: the `--timeout` of its run. */
  timeout: z.number().optional(),
});

export type Row = z.infer<typeof schema>;

/** The members of a row that come from factoring. A result's other keys go with `text`. */
export interface Answer {
  readonly text?: string;
  readonly strategies?: StrategiesUsed;
  readonly notices?: string[];
  readonly error?: Fault;
}

/** The members of a row that depend on what follows it in the input. */
export type Ending = Pick<Row, 'last' | 'input'>;

export function withEnding(row: Row, { last, input }: Ending): Row {
  return { ...row, last, input };
}

/** Whether the row failed for lack of memory, by the death of its worker or by a bug, and so may yet succeed. */
export function isMishap({ error }: Pick<Row, 'error'>): boolean {
  if (error?.code === 'internal') return true;
  // A plugin is blamed for whatever is thrown while it runs.
  const isOfTheHost = /out of memory|allocation failed|could not allocate|ended its worker/i;
  return error?.code === 'plugin' && isOfTheHost.test(error.message);
}

/** @param place such as `out.jsonl, line 3` */
export function readRow(json: string, place: string): Row {
  let cause = 'it is not JSON';
  try {
    const parsed = schema.safeParse(JSON.parse(json));
    if (parsed.success) return parsed.data;
    const [{ path, message }] = parsed.error.issues;
    cause = `at ${path.join('.') || 'the top'}: ${message}`;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
  }
  throw new PolyfactorError('syntax', `${place} is not a row of a batch file: ${cause}`);
}
