// A batch file has one JSON row for each polynomial of the input.
import { PolyfactorError } from '@polyfactor/core';
import { z } from 'zod';

const schema = z.looseObject({
  format: z.literal(1, 'this version of polyfactor reads format 1'),
  /** The polynomial's place in the whole input, from 1. */
  index: z.int().positive(),
  line: z.int().positive(),
  /** Of the line and the options that bear on its answer. */
  digest: z.string(),
  /** On the row of the input's last polynomial. */
  last: z.literal(true).optional(),
  error: z.object({ code: z.string(), message: z.string() }).optional(),
});

export type Row = z.infer<typeof schema>;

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

/** The lines of the files of all the shards, in the order of the input. */
export function mergeRows(files: readonly { path: string; text: string }[]): string[] {
  const rows = new Map<number, Row & { json: string }>();
  for (const { path, text } of files) {
    text.split('\n').forEach((json, i) => {
      if (json.trim() === '') return;
      const place = `${path}, line ${i + 1}`;
      const row = readRow(json, place);
      if ((rows.get(row.index) ?? row).digest !== row.digest)
        throw new PolyfactorError('ambiguous', `${place} is from another batch`);
      if (!rows.has(row.index)) rows.set(row.index, { ...row, json });
    });
  }
  const ordered = [...rows.values()].sort((a, b) => a.index - b.index);
  const gap = ordered.findIndex(({ index }, i) => index !== i + 1);
  if (gap >= 0 || !ordered.at(-1)?.last) {
    throw new PolyfactorError(
      'syntax',
      `polynomial ${(gap >= 0 ? gap : ordered.length) + 1} is in none of the files; a shard is missing or unfinished`,
    );
  }
  return ordered.map(({ json }) => json);
}
