import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readComparison } from './comparison.js';
import { formatComparison } from './format.js';
import { mergeComparisons } from './shards.js';

const stored = (name) => readFileSync(join(import.meta.dirname, 'release-0.1.0', name), 'utf8').trim();

/** The cells of each column, by its name. */
function columnsOf(csv) {
  const [head, ...rows] = csv.split('\n').map((line) => line.split(/,(?=(?:[^"]*"[^"]*")*[^"]*$)/));
  return Object.fromEntries(head.map((name, i) => [name, rows.map((cells) => cells[i])]));
}

describe('a comparison that version 0.1.0 stored', () => {
  const texts = ['shard-2.json', 'shard-1.json'].map(stored);
  const merged = mergeComparisons(texts.map(readComparison));

  it('is written back unchanged', async () => {
    expect(await formatComparison(readComparison(texts[0]), 'json')).toBe(texts[0]);
  });

  it('merges, keeps every column, and gets verdicts from its samples', async () => {
    const columns = columnsOf(await formatComparison(merged, 'csv'));
    expect(columns).toMatchObject(columnsOf(stored('merged.csv')));
    expect(columns.verdict.filter((verdict) => verdict === 'best')).toHaveLength(4);
    expect(columns['word products'].join('')).toBe('');
  });

  it.each(['table', 'latex', 'html'])('shows its draws and its growth as %s', async (format) => {
    const text = await formatComparison(merged, format);
    expect(text).toMatch(/Over the draws[^]*Growth exponents[^]*lifts/);
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
  });
});
