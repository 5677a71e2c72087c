import { createHash } from 'node:crypto';
import { PolyfactorError, tabulate } from '@polyfactor/core';
import type { CompareInput } from './options.js';
import type { Comparison, Shard } from './comparison.js';
import { summarize } from './summary.js';

const WHOLE: Shard = { index: 1, count: 1 };

/** Whether a shard takes the input at this position, counted from 1. Shard 2/3 takes 2, 5, 8, … */
export function isInShard(position: number, { index, count }: Shard = WHOLE): boolean {
  return (position - index) % count === 0;
}

export function shareOf<T>(items: readonly T[], shard: Shard = WHOLE): T[] {
  const { index, count } = shard;
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new PolyfactorError('syntax', `there is no shard ${index}/${count}: they count from 1`);
  }
  return items.filter((_, i) => isInShard(i + 1, shard));
}

/** Ids are left out: a file's path serves as one, and may differ between machines. */
export function digestOf(inputs: readonly (CompareInput | string)[]): string {
  const hash = createHash('sha256');
  for (const input of inputs) {
    const { poly, over, variables }: CompareInput = typeof input === 'string' ? { poly: input } : input;
    hash.update(JSON.stringify([poly, over, variables]));
  }
  return hash.digest('hex').slice(0, 16);
}

/** The whole comparison from all its shards, in any order. Each input was timed on one machine. */
export function mergeComparisons(shards: readonly Comparison[]): Comparison {
  const ordered = shards.toSorted((a, b) => (a.shard?.index ?? 1) - (b.shard?.index ?? 1));
  const labels = ordered.map(({ shard = WHOLE }) => `${shard.index}/${shard.count}`);
  if (ordered.length === 0 || labels.some((label, i) => label !== `${i + 1}/${ordered.length}`)) {
    throw new PolyfactorError(
      'syntax',
      `each shard is needed once, but these are ${labels.join(', ') || 'none'}`,
    );
  }
  if (new Set(ordered.flatMap(({ digest }) => digest ?? [])).size > 1)
    throw new PolyfactorError('ambiguous', 'the shards differ in their inputs or fields');
  const [first] = ordered;
  const total = ordered.reduce((sum, { inputs }) => sum + inputs.length, 0);
  const settings = ({ protocol, contenders }: Comparison): string => JSON.stringify([protocol, contenders]);
  if (
    ordered.some(
      (other, i) =>
        settings(other) !== settings(first) ||
        other.inputs.length !== Math.ceil((total - i) / ordered.length),
    )
  ) {
    throw new PolyfactorError('ambiguous', 'the shards differ in their inputs, contenders or protocol');
  }
  const inputs = tabulate(total, (i) => ordered[i % ordered.length].inputs[Math.floor(i / ordered.length)]);
  const cpu = [...new Set(ordered.map(({ hardware }) => hardware.cpu))].join(' / ');
  const whole = {
    ...first,
    shard: undefined,
    digest: undefined,
    hardware: { ...first.hardware, cpu },
    inputs,
  };
  return first.summary ? { ...whole, summary: summarize(whole) } : whole;
}
