import type { Shard } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { Piscina } from 'piscina';
import { faultOf } from '../async/messages.js';
import { type Entry, entriesOf } from './entries.js';
import type { Journal } from './journal.js';
import type { Row } from './rows.js';
import type { BatchSettings } from './worker.js';

/** How many lines for each worker may wait behind a slow one. */
const LINES_AHEAD = 64;

export interface BatchPlan {
  readonly settings: BatchSettings;
  readonly jobs: number;
  readonly shard?: Shard;
  /** Where earlier runs left their rows. */
  readonly journal?: Journal;
  /** Gets each row of the shard, in order. */
  onRow(row: Row, isNew: boolean): void;
}

function mismatch(journal: Journal | undefined, { line }: Row): PolyfactorError {
  const advice = 'it is from another input, field or shard, so name a new file';
  return new PolyfactorError(
    'ambiguous',
    `the row for line ${line} in ${journal?.path} does not belong to this batch: ${advice}`,
  );
}

/** Factors each line in a pool of workers. */
export async function runBatch(lines: AsyncIterable<string>, plan: BatchPlan): Promise<void> {
  const { settings, jobs, shard = { index: 1, count: 1 }, journal } = plan;
  const filename = new URL('./batch-worker.js', import.meta.url).href;
  const pool = new Piscina({
    filename,
    minThreads: 0,
    maxThreads: jobs,
    idleTimeout: 60_000,
    workerData: settings,
  });
  const rowOf = async ({ text, ...place }: Entry): Promise<Row> => {
    const answer = await (pool.run(text) as Promise<object>).catch((error: unknown) => ({
      error: faultOf(error),
    }));
    return { format: 1, ...place, ...answer };
  };

  const earlier = journal?.earlierRows();
  const written: Promise<void>[] = [];
  try {
    for await (const entry of entriesOf(lines, JSON.stringify([settings.over, settings.vars]))) {
      if ((entry.index - shard.index) % shard.count !== 0) continue;
      const known = (await earlier?.next())?.value;
      if (known && (known.index !== entry.index || known.digest !== entry.digest))
        throw mismatch(journal, known);
      if (known) plan.onRow(known, false);
      else {
        // A row is written as soon as all before it are, whether or not more input has come.
        const next = Promise.all([rowOf(entry), written.at(-1)]).then(([row]) => plan.onRow(row, true));
        next.catch(() => undefined);
        if (written.push(next) > LINES_AHEAD * jobs) await written.shift();
      }
    }
    await written.at(-1);
    const extra = (await earlier?.next())?.value;
    if (extra) throw mismatch(journal, extra);
  } finally {
    await pool.destroy();
  }
}
