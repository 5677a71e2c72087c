import { parseHTML } from 'linkedom';
import { compare, drawFamily, formatComparison, readComparison } from 'polyfactor/bench';
import { describe, expect, it } from 'vitest';
import cubic from '../examples/cubic-lifter.mjs';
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
    // A checked call and a counted one, and then rounds that take turns to start.
    expect(order.join('')).toMatch(/^aabb(abba|baab)(ab|ba)$/);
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

/** The rows of a CSV text with no quoted cell, by the names of the columns. */
function rowsOf(csv) {
  const [head, ...rows] = csv.split('\n').map((line) => line.split(','));
  expect(new Set(head).size).toBe(head.length);
  return rows.map((cells) => Object.fromEntries(head.map((name, i) => [name, cells[i]])));
}

describe('the counts of a comparison', () => {
  const plain = { ...brief, factorizer: createFactorizer({ plugins: [cubic] }) };
  const inputs = drawFamily('random-product:degree=6,bits=200').map(({ poly }) => ({ id: 'f', poly }));
  const grid = { lifter: ['cubic', 'quadratic', 'wang-linear'] };

  it("show a plugin's work and steps beside those of the built-in lifters, the same each time", async () => {
    const [first, again] = [0, 1].map(() => compare({ ...plain, inputs, grid }));
    const rows = rowsOf(await formatComparison(first, 'csv'));
    const work = ({ inputs }) => inputs[0].results.map(({ work, stagesWork }) => [work, stagesWork]);
    expect(work(again)).toEqual(work(first));
    expect(first.inputs[0].differingStages).toEqual(['lifting']);
    const outside = rows.map((row) => row['word products'] - row['word products in lifting']);
    expect(outside).toEqual([outside[0], outside[0], outside[0]]);
    expect(Number(rows[0]['word products in lifting'])).toBeGreaterThan(10_000);
    const [cubicSteps, quadraticSteps, linearSteps] = rows.map(({ steps }) => Number(steps));
    expect(cubicSteps).toBeGreaterThan(1);
    expect(quadraticSteps).toBeGreaterThan(cubicSteps);
    expect(linearSteps).toBeGreaterThan(quadraticSteps);
  });

  it('follow the arithmetic that is asked for', async () => {
    const inputs = [{ poly: 'x^300 + x + 1', over: 'GF(1000003)' }];
    const [fast, classical] = ['fast', 'classical'].map((arithmetic) =>
      compare({ ...plain, inputs, repetitions: 1, arithmetic }),
    );
    const products = ({ inputs }) => inputs[0].results[0].work.wordProducts;
    expect(products(classical)).not.toBe(products(fast));
    expect(await formatComparison(classical)).toContain('classical arithmetic');
  });

  const names = [
    '__proto__',
    'constructor',
    '<script>x</script>',
    '\\input{x}_1',
    '=1+1',
    'verdict',
    'steps',
  ];
  const counter = detector('counter', ({ polynomial }, run) => {
    names.forEach((name, i) => [1, 2].forEach(() => run.count(name, i + 1)));
    run.emit('my:event', {});
    run.stage('__proto__', {}, () => polynomial.multiply(polynomial));
  });
  const counted = compare({
    ...brief,
    factorizer: createFactorizer({ plugins: [counter] }),
    inputs: [{ id: 'f', poly: INPUT }],
    grid: { earlyDetector: ['counter', 'none'] },
  });

  it("keep a plugin's counters and events under their names, apart from ours", async () => {
    const read = readComparison(await formatComparison(counted, 'json'));
    const [row, other] = rowsOf((await formatComparison(read, 'csv')).replaceAll(/"[^"]*"/g, ''));
    const columns = ['__proto__', 'constructor', "'=1+1", 'verdict (plugin)', 'steps (plugin)', 'my:event'];
    expect(columns.map((name) => row[name])).toEqual(['2', '4', '10', '12', '14', '1']);
    expect(columns.map((name) => other[name]).join('')).toBe('');
    expect([Number(row['__proto__ ms']) > 0, other['__proto__ ms']]).toEqual([true, '']);
  });

  it('show those names as text in every format', async () => {
    const { document } = parseHTML(await formatComparison(counted, 'html'));
    const heads = [...document.querySelectorAll('th')].map(({ textContent }) => textContent);
    expect(heads).toEqual(expect.arrayContaining(names.slice(0, 5)));
    expect(document.querySelectorAll('script')).toHaveLength(0);
    expect(await formatComparison(counted, 'latex')).toContain('\\textbackslash{}input\\{x\\}\\_1');
    const table = await formatComparison(counted, 'table');
    expect(table).toContain('__proto__');
    expect(table).not.toMatch(/\[object|function|NaN/);
  });
});

describe('the default protocol', () => {
  it('batches short calls, and takes seven rounds however small the budget', () => {
    const { protocol, inputs } = compare({
      factorizer: createFactorizer(),
      inputs: ['7'],
      budgetMs: 0.01,
      warmUpMs: 30,
    });
    expect(protocol).toMatchObject({ repetitions: 7, budgetMs: 0.01, warmUpMs: 30 });
    expect(inputs[0].sampling.rounds).toBe(7);
    expect(inputs[0].results[0].callsPerSample).toBeGreaterThan(1);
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
    expect(document.querySelectorAll('figure > svg')).toHaveLength(4);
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
