import { setTimeout as sleep } from 'node:timers/promises';
import { isInShard, type Shard } from '@polyfactor/bench';
import { faultOf } from '../async/messages.js';
import type { WorkerBudget } from './address-budget.js';
import { Digest, type Entry } from './entries.js';
import type { Journal } from './journal.js';
import { Pool } from './pool.js';
import { EarlierRows } from './resume.js';
import { type Answer, type Ending, type Row, withEnding } from './rows.js';
import { type BatchSettings, type RecordedFlags, recordedFlags } from './settings.js';

/** How many lines for each worker may wait behind a slow one. */
const LINES_AHEAD = 64;
/** How long an answer to a live input waits to learn whether it is the last. */
const PATIENCE_MS = 20;
/** Rows that were factored again are saved this often. Each time the whole file is copied. */
const AMEND_EVERY_MS = 30_000;

export interface BatchPlan {
  readonly settings: BatchSettings;
  readonly budget: WorkerBudget;
  readonly shard?: Shard;
  /** Where the rows go, after those of earlier runs. */
  readonly journal?: Journal;
  /** Whether the input may be waiting for each answer before it gives the next line. */
  readonly isLive: boolean;
  /** Gets each row of the shard, in order. A row that an earlier run wrote comes without its factors. */
  onRow(row: Row): void;
}

/** Answers each entry in a pool of workers. */
export async function runBatch(entries: AsyncIterable<Entry>, plan: BatchPlan): Promise<void> {
  const batch = new Batch(plan);
  try {
    await batch.run(entries);
  } finally {
    await batch.stop();
  }
}

class Batch {
  private readonly pool: Pool;
  private readonly flags: RecordedFlags;
  private readonly earlier?: EarlierRows;
  /** The changes to earlier rows that are not yet in the file, by index. */
  private readonly changes = new Map<number, (row: Row) => Row>();
  private amendedAt = performance.now();
  /** Each settles when its row, and all before it, are written. */
  private readonly written: Promise<void>[] = [];
  private isStopped = false;

  constructor(private readonly plan: BatchPlan) {
    const { settings, budget, journal } = plan;
    this.flags = recordedFlags(settings);
    this.pool = new Pool(settings, budget);
    this.earlier = journal && new EarlierRows(journal.path, journal.earlier, settings, (e) => this.answer(e));
  }

  async run(entries: AsyncIterable<Entry>): Promise<void> {
    const input = new Digest();
    let [count, latest] = [0, 0];
    // Whether a row is the shard's last is known only at the shard's next entry, or at the end of the input.
    let tell: ((ending: Ending) => void) | undefined;
    for await (const entry of entries) {
      input.add(entry.digest);
      count = entry.index;
      if (!isInShard(entry.index, this.plan.shard)) continue;
      tell?.({});
      latest = entry.index;
      const known = await this.earlier?.next(entry);
      await this.queue(entry, known, new Promise((resolve) => (tell = resolve)));
    }
    this.earlier?.assertAllMet();
    tell?.({ last: latest === count || undefined, input: input.toString() });
    await this.written.at(-1);
    await this.amend();
  }

  async stop(): Promise<void> {
    this.isStopped = true;
    await this.pool.stop();
  }

  /** Factors the entry now, and writes its row as soon as all before it are written. */
  private async queue(
    entry: Entry,
    known: { row: Row; isDue: boolean } | undefined,
    ending: Promise<Ending>,
  ): Promise<void> {
    const { budget, isLive } = this.plan;
    const row = known && !known.isDue ? known.row : this.rowOf(entry);
    const next = Promise.all([row, this.written.at(-1)]).then(async ([row]) => {
      const end = await (isLive ? Promise.race([ending, sleep(PATIENCE_MS, {})]) : ending);
      if (!this.isStopped) await this.write(row, end, known?.row);
    });
    next.catch(() => undefined);
    if (this.written.push(next) > LINES_AHEAD * budget.jobs) await this.written.shift();
  }

  private async write(row: Row, ending: Ending, known: Row | undefined): Promise<void> {
    if (!known) {
      if (this.changes.size > 0) await this.amend();
      this.plan.journal?.append(withEnding(row, ending));
    } else if (row !== known) {
      this.changes.set(row.index, () => withEnding(row, ending));
      if (performance.now() - this.amendedAt > AMEND_EVERY_MS) await this.amend();
    } else if (row.last !== ending.last || (row.flags && row.input !== ending.input)) {
      // The input has grown, or has changed in the lines of other shards.
      this.changes.set(row.index, (whole) => withEnding(whole, ending));
    }
    this.plan.onRow(withEnding(row, ending));
  }

  private async amend(): Promise<void> {
    await this.plan.journal?.amend(this.changes);
    this.changes.clear();
    this.amendedAt = performance.now();
  }

  private async rowOf(entry: Entry): Promise<Row> {
    const { settings } = this.plan;
    const { index, digest, given, question } = entry;
    const answer = await this.answer(entry);
    const timeout = answer.error?.code === 'timeout' ? settings.timeout : undefined;
    return {
      format: 1,
      index,
      line: given.line,
      digest,
      id: given.id,
      question: question === 'factor' ? undefined : question,
      ...answer,
      timeout,
      flags: this.flags,
    };
  }

  /** What a case sets for itself goes before the flags. */
  private async answer({ given, question }: Entry): Promise<Answer> {
    if ('error' in given) return { error: faultOf(given.error) };
    const { over, vars, seed, timeout = Infinity } = this.plan.settings;
    return this.pool.run({
      question,
      poly: given.poly,
      over: given.over ?? over,
      variables: given.variables ?? vars,
      seed,
      timeoutMs: 1000 * timeout,
      ...given.options,
    });
  }
}
