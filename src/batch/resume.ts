// Decides what becomes of the rows that an earlier run left.
import { PolyfactorError, ROLES } from '@polyfactor/core';
import { flagOf } from '../cli/flags.js';
import type { Entry } from './entries.js';
import { type Answer, isMishap, type Row } from './rows.js';
import { type BatchSettings, difference, questionFlags, recordedFlags } from './settings.js';

/** How many rows with no record of their flags may be factored again, to learn which strategies made them. */
const PROBES = 3;

/** Whether the case asks only what version 0.1.0 read of it, which was `poly`, `over` and `variables`. */
function asksNothingNew({ given }: Entry): boolean {
  if ('error' in given) return false;
  if (!/^\s*\{\s*"/.test(given.source)) return true;
  const { over, variables } = JSON.parse(given.source.trim()) as Record<string, unknown>;
  const read = JSON.stringify([over || undefined, variables, {}]);
  return read === JSON.stringify([given.over, given.variables, given.options]);
}

/** The rows of a file, checked one by one against the batch that goes on from them. */
export class EarlierRows {
  private position = 0;
  private probes = PROBES;

  /** @param factor answers an entry as this run would */
  constructor(
    private readonly path: string,
    private readonly rows: readonly Row[],
    private readonly settings: BatchSettings,
    private readonly factor: (entry: Entry) => Promise<Answer>,
  ) {
    const flags = recordedFlags(settings);
    for (const row of rows) {
      const [before, now] = difference(row.flags ?? {}, row.flags ? flags : questionFlags(flags)) ?? [];
      if (before) throw this.refusal(`was written ${before}, and this run is ${now}`);
    }
  }

  /** The row for the next entry of the shard, if there is one, and whether it must be factored again. */
  async next(entry: Entry): Promise<{ row: Row; isDue: boolean } | undefined> {
    const row = this.rows.at(this.position++);
    if (!row) return undefined;
    if (row.index !== entry.index) {
      const found = `has polynomial ${row.index} where this run has polynomial ${entry.index}`;
      throw this.refusal(`is from another shard: it ${found}`);
    }
    if (row.digest !== entry.digest) {
      const origin = row.flags ? 'another input' : 'another input, --over or --vars';
      throw this.refusal(`is from ${origin}: its row for line ${row.line} does not match`);
    }
    // The case has a question of its own, which the earlier run passed over.
    if ((row.question ?? 'factor') !== entry.question) return { row, isDue: true };
    if (!row.flags) {
      if (!asksNothingNew(entry)) return { row, isDue: true };
      await this.assertSameChoices(row, entry);
    }
    const ownLimit = 'options' in entry.given && entry.given.options.timeoutMs !== undefined;
    const hasMoreTime = !ownLimit && (this.settings.timeout ?? Infinity) > (row.timeout ?? Infinity);
    return { row, isDue: isMishap(row) || hasMoreTime };
  }

  /** Call at the end of the input. */
  assertAllMet(): void {
    const extra = this.rows.at(this.position);
    if (extra) throw this.refusal(`is from another input or shard: it has a row for line ${extra.line}`);
  }

  /** A row with no record of its flags still shows its seed, and the strategies that ran. */
  private async assertSameChoices(row: Row, entry: Entry): Promise<void> {
    const { seed = 1 } = this.settings;
    if ((row.seed ?? seed) !== seed)
      throw this.refusal(`was written with --seed ${row.seed}, and this run is with --seed ${seed}`);
    for (const role of ROLES) {
      const name = this.settings[role]?.split(':')[0].trim() ?? 'auto';
      const ran = row.strategies?.[role];
      if (name === 'auto' || !ran || ran.includes(name) || this.probes-- <= 0) continue;
      // The named strategy may just not support this input.
      if ((await this.factor(entry)).strategies?.[role]?.includes(name))
        throw this.refusal(
          `was written by ${ran.join(' and ')}, and this run is with ${flagOf(role)} ${name}`,
        );
    }
  }

  private refusal(cause: string): PolyfactorError {
    return new PolyfactorError('ambiguous', `${this.path} ${cause}; name a new file`);
  }
}
