import { PolyfactorError, tabulate } from '@polyfactor/core';
import type { Comparison, Shard } from './comparison.js';

/** Every count-th item, starting from the index-th. */
export function shareOf<T>(items: readonly T[], { index, count }: Shard = { index: 1, count: 1 }): T[] {
  if (!Number.isInteger(index) || !Number.isInteger(count) || index < 1 || index > count) {
    throw new PolyfactorError('syntax', `there is no shard ${index}/${count}: they count from 1`);
  }
  return items.filter((_, i) => i % count === index - 1);
}

/** The whole comparison from all its shards, in any order. Each input was timed on one machine. */
export function mergeComparisons(shards: readonly Comparison[]): Comparison {
  const ordered = shards.toSorted((a, b) => (a.shard?.index ?? 1) - (b.shard?.index ?? 1));
  const labels = ordered.map(({ shard = { index: 1, count: 1 } }) => `${shard.index}/${shard.count}`);
  if (ordered.length === 0 || labels.some((label, i) => label !== `${i + 1}/${ordered.length}`)) {
    throw new PolyfactorError(
      'syntax',
      `each shard is needed once, but these are ${labels.join(', ') || 'none'}`,
    );
  }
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
  return { ...first, shard: undefined, hardware: { ...first.hardware, cpu }, inputs };
}
