import { parseHTML } from 'linkedom';
import { compare, formatComparison, readComparison } from 'polyfactor/bench';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor } from './index.js';

const brief = { repetitions: 3, warmUpMs: 0, shortcuts: false };
const INPUT = '(x^4 - 10*x^2 + 1)*(3*x^3 + 1000*x + 7)';
const detector = (name, detect) => ({ role: 'earlyDetector', name, detect });

describe('a comparison', () => {
  it('gives every contender the same prime, and interleaves them after a warm-up', () => {
    const order = [];
    const plugins = ['a', 'b'].map((name) => detector(name, () => order.push(name)));
    const grid = { earlyDetector: ['a', 'b'] };
    const [a, b] = compare({ factorizer: createFactorizer({ plugins }), inputs: [INPUT], grid, ...brief })
      .inputs[0].results;
    expect(order.join('')).toBe('ab' + 'ab' + 'ba' + 'ab');
    expect(a.counts).toEqual(b.counts);
    expect(a.counts.prime).toBeGreaterThan(2);
    expect(a.samplesMs).toHaveLength(3);
    expect(Object.keys(a.stagesMs)).toContain('lifting');
    expect(Object.keys(a.stagesMs)).not.toContain('plugin-check');
  });

  it('stops a contender that never looks at the clock, and goes on with the others', () => {
    const factorizer = createFactorizer({
      plugins: [
        detector('stuck', () => {
          for (;;);
        }),
      ],
    });
    const grid = { earlyDetector: ['stuck', 'none'] };
    const { results } = compare({ factorizer, inputs: [INPUT], grid, ...brief, timeoutMs: 1000 }).inputs[0];
    expect(results.map(({ status }) => status)).toEqual(['timeout', 'timed']);
    expect(factorizer.events.eventNames()).toEqual([]);
    expect(factor(INPUT).factors).toHaveLength(2);
  });

  it('reports a wrong plugin, and answers that differ', () => {
    const plugins = [detector('lazy', (problem) => problem.extract([problem.polynomial]))];
    const run = (trustPlugins) =>
      compare({
        factorizer: createFactorizer({ plugins, trustPlugins }),
        inputs: [INPUT],
        grid: { earlyDetector: ['lazy', 'none'] },
        ...brief,
      }).inputs[0];
    expect(run(false).results[0]).toMatchObject({
      status: 'failed',
      reason: expect.stringContaining('"lazy"'),
    });
    expect(run(true).disagreement).toBe('lazy has degrees [7], none has degrees [3 4]');
  });

  it('checks the answer that an input brings', () => {
    const inputs = [{ poly: 'x^2 - 1', factors: [[2, 1]] }];
    expect(compare({ factorizer: createFactorizer(), inputs, ...brief }).inputs[0].disagreement).toContain(
      'the input says [2]',
    );
  });
});

describe("a user's text", () => {
  const id = '=1+1 </svg></title><script>alert(1)</script> & 100% \\input{x} "q",\u001b[31m';
  const inputs = [1, 2].map((size) => ({ id, poly: INPUT, series: id, size }));
  const contenders = [{ label: id, strategies: {} }];
  const comparison = compare({ factorizer: createFactorizer(), inputs, contenders, ...brief });

  it('stays text in HTML, plots included', async () => {
    const { document } = parseHTML(await formatComparison(comparison, 'html'));
    expect(document.querySelectorAll('script, [src], [href]')).toHaveLength(0);
    expect(document.querySelectorAll('figure > svg')).toHaveLength(3);
    expect(document.querySelector('td').textContent).toBe(id);
    expect([...document.querySelectorAll('svg text')].map((text) => text.textContent)).toContain(id);
  });

  it('stays text in LaTeX, CSV and a terminal', async () => {
    expect(await formatComparison(comparison, 'latex')).toContain('\\& 100\\% \\textbackslash{}input\\{x\\}');
    expect(await formatComparison(comparison, 'csv')).toContain(`\n"'${id.replaceAll('"', '""')}",`);
    expect(await formatComparison(comparison, 'table')).not.toContain('\u001b');
  });

  it('comes back whole from JSON', async () => {
    expect(readComparison(await formatComparison(comparison, 'json'))).toEqual(comparison);
  });
});
