import { PolyfactorError } from '@polyfactor/core';
import { Digest } from './entries.js';
import { readRow, type Row, withEnding } from './rows.js';
import { difference, questionFlags } from './settings.js';

interface FileRow {
  readonly path: string;
  readonly json: string;
  readonly row: Row;
}

function mismatch(cause: string): PolyfactorError {
  return new PolyfactorError('ambiguous', `the files are not of one batch: ${cause}`);
}

function assertSameFlags(rows: readonly FileRow[]): void {
  const recorded = rows.find(({ row }) => row.flags);
  // A row with no record of its flags still shows the seed.
  const seeded = rows.find(({ row }) => !row.flags && row.seed !== undefined);
  for (const { path, row } of rows) {
    const [model, flags, own] = row.flags
      ? [recorded, recorded?.row.flags ?? {}, row.flags]
      : [seeded, { '--seed': `${seeded?.row.seed}` }, { '--seed': `${row.seed ?? seeded?.row.seed}` }];
    const [first, second] = difference(flags, own) ?? [];
    if (first) throw mismatch(`${model?.path} was written ${first}, and ${path} ${second}`);
  }
  const bare = rows.find(({ row }) => !row.flags);
  const [asked] = (bare && difference(questionFlags(recorded?.row.flags ?? {}), {})) ?? [];
  if (asked) throw mismatch(`${recorded?.path} was written ${asked}, and ${bare?.path} only factors`);
  const seed = recorded?.row.flags?.['--seed'] ?? '1';
  if (recorded && seeded && `${seeded.row.seed}` !== seed)
    throw mismatch(
      `${recorded.path} was written with --seed ${seed}, and ${seeded.path} with ${seeded.row.seed}`,
    );
}

function differentInputs(first: FileRow, second: FileRow): PolyfactorError {
  const what = first.row.flags && second.row.flags ? 'inputs' : 'inputs or fields';
  return mismatch(`${first.path} and ${second.path} are from different ${what}`);
}

/** One row for each index, in order. Of two for the same polynomial, an answer goes before an error. */
function distinct(rows: readonly FileRow[]): FileRow[] {
  const byIndex = new Map<number, FileRow>();
  for (const next of rows) {
    const held = byIndex.get(next.row.index) ?? next;
    if (held.row.digest !== next.row.digest) throw differentInputs(held, next);
    if (held.row.question !== next.row.question)
      throw mismatch(`${held.path} and ${next.path} answer different questions for line ${next.row.line}`);
    byIndex.set(next.row.index, held.row.error && !next.row.error ? next : held);
  }
  return [...byIndex.values()].sort((a, b) => a.row.index - b.row.index);
}

/** The lines of the files of all the shards, in the order of the input. */
export function mergeRows(
  files: readonly { path: string; text: string }[],
  onNote: (note: string) => void,
): string[] {
  const rows = files.flatMap(({ path, text }) =>
    text
      .split('\n')
      .flatMap((json, i) =>
        json.trim() ? { path, json, row: readRow(json, `${path}, line ${i + 1}`) } : [],
      ),
  );
  assertSameFlags(rows);
  const ends = rows.filter(({ row }) => row.input !== undefined);
  const stranger = ends.find(({ row }) => row.input !== ends[0].row.input);
  if (stranger) throw differentInputs(ends[0], stranger);

  const ordered = distinct(rows);
  const gap = ordered.findIndex(({ row }, i) => row.index !== i + 1);
  if (gap >= 0 || !ordered.at(-1)?.row.last) {
    throw new PolyfactorError(
      'syntax',
      `polynomial ${(gap >= 0 ? gap : ordered.length) + 1} is in none of the files; a shard is missing or unfinished`,
    );
  }
  const input = ordered.reduce((digest, { row }) => digest.add(row.digest), new Digest()).toString();
  if (ends.length > 0 && ends[0].row.input !== input)
    throw mismatch(`some rows are from another input or field than those of ${ends[0].path}`);
  if (ends.length === 0 && files.length > 1) {
    const disorder = ordered.findIndex(({ row }, i) => i > 0 && row.line <= ordered[i - 1].row.line);
    if (disorder > 0) throw differentInputs(ordered[disorder - 1], ordered[disorder]);
    onNote('these files do not record their input and flags, so nothing shows that they are of one batch');
  }
  // The whole has one end, where each shard had its own.
  return ordered.map(({ json, row }) =>
    row.input && !row.last ? JSON.stringify(withEnding(JSON.parse(json) as Row, {})) : json,
  );
}
