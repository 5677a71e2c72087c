import { parseHTML } from 'linkedom';
import { describe, expect, it } from 'vitest';
import { formatComparison } from './format.js';
import { conclusionOf } from './remarks.js';
import { mergeComparisons } from './shards.js';
import { summarize } from './summary.js';

const MISS = { status: 'timeout', reason: 'out of time' };

function timed(ms, wordProducts = 100) {
  const work = { wordProducts, wordDivisions: 0, digitsMoved: 0, kernelCalls: 1, bigintWords: 0 };
  const samplesMs = [0.999, 1, 1.001, 1, 1].map((noise) => noise * ms);
  return {
    status: 'timed',
    samplesMs,
    medianMs: ms,
    spreadMs: [ms, ms],
    stagesMs: { other: ms },
    counts: {},
    work,
    neverRan: [],
  };
}

const comparisonOf = (inputs) => ({
  format: 1,
  versions: {},
  hardware: { cpu: 'any', cores: 1, memoryBytes: 1, platform: 'any' },
  protocol: { seed: 1, repetitions: 5, warmUpMs: 0, timeoutMs: 1000 },
  contenders: ['a', 'b'].map((label) => ({ label, strategies: {} })),
  inputs: inputs.map((input, i) => ({ id: `f${i}`, ...input })),
});

/** a takes size² ms and b size³, and the second draw takes four times as long as the first. */
const sweep = comparisonOf(
  [2, 4, 8].flatMap((size) =>
    [1, 4].map((draw) => ({
      series: 's',
      size,
      results: [timed(draw * size ** 2, size), timed(draw * size ** 3, size ** 1.5)],
    })),
  ),
);

describe('a summary', () => {
  it('gives geometric means over the draws of each size', () => {
    const { size, standings } = summarize(sweep).draws[1];
    expect([size, standings[0].leads, standings[1].slower]).toEqual([4, true, 2]);
    expect(standings[0].meanMs).toBeCloseTo(32);
    expect(standings[1].ratio.value).toBeCloseTo(4);
    expect(standings[1].wordProductsRatio).toBeCloseTo(2);
  });

  it('fits the exponents of time and of word products', () => {
    const exponents = summarize(sweep).growth.flatMap(({ time, wordProducts }) => [
      time.value,
      wordProducts.value,
    ]);
    expect(exponents).toEqual([2, 1, 3, 1.5].map((e) => expect.closeTo(e)));
  });

  it('fits no size at which a contender finished only its easier draws', () => {
    const inputs = sweep.inputs.with(5, { ...sweep.inputs[5], results: [sweep.inputs[5].results[0], MISS] });
    const { growth, draws } = summarize({ ...sweep, inputs });
    expect([growth[1].sizes, growth[1].time.value]).toEqual([[2, 4], expect.closeTo(3)]);
    expect(draws[2].standings[1]).toMatchObject({ missed: 1, meanMs: undefined });
  });

  it('is made again for the whole when shards are merged', () => {
    const shards = [1, 2].map((index) => {
      const part = {
        ...sweep,
        shard: { index, count: 2 },
        inputs: sweep.inputs.filter((_, i) => i % 2 === index - 1),
      };
      return { ...part, summary: summarize(part) };
    });
    expect(mergeComparisons(shards).summary).toEqual(summarize(sweep));
  });
});

describe('the conclusion', () => {
  it.each([
    [[[timed(1), timed(2)]], 'a is fastest.'],
    [[[timed(1), timed(1.02)]], 'No difference that matters was shown.'],
    [[[MISS, timed(9)]], 'b is fastest.'],
    [[[MISS, MISS]], 'No contender finished.'],
    [
      [
        [timed(1), timed(2)],
        [timed(1), timed(1)],
      ],
      'a is best or tied on both inputs.',
    ],
    [
      [
        [timed(1), timed(2)],
        [timed(3), timed(1)],
      ],
      'a and b are each best or tied on 1 of 2 inputs.',
    ],
  ])('claims no more than was shown (%#)', async (rows, headline) => {
    const comparison = comparisonOf(rows.map((results) => ({ results })));
    expect(conclusionOf(comparison, summarize(comparison))[0]).toBe(headline);
    expect(await formatComparison(comparison, 'html')).not.toMatch(/NaN|undefined/);
  });

  it('opens the page, with its plot', async () => {
    const { document } = parseHTML(await formatComparison(sweep, 'html'));
    const [, headline, sentence, plot] = document.body.children;
    expect(headline.textContent).toBe('a is fastest on all 6 inputs.');
    expect(sentence.textContent).toMatch(
      /^b is slower on all 6 inputs, with 4.00 .* 2.00 times the word products of a/,
    );
    expect(plot.querySelectorAll('circle')).toHaveLength(12);
  });
});
