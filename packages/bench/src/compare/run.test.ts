import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it, onTestFinished, vi } from 'vitest';
import { createFactorizer } from '../reproduce/factorizer.js';
import { NODE_HOST } from './node-host.js';
import { warningsOf } from './remarks.js';
import { runComparison } from './run.js';

it.each([
  [0.5, [expect.stringContaining('The machine was busy')]],
  [0, []],
])('warns if it waits for a processor, here for %f of the time', (share, warnings) => {
  const detect = () => void Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
  const factorizer = createFactorizer({ plugins: [{ role: 'earlyDetector', name: 'slow', detect }] });
  const options = {
    factorizer,
    inputs: ['x^4 - 10*x^2 + 1'],
    grid: { earlyDetector: ['slow'] },
    shortcuts: false,
  };
  const host = { ...NODE_HOST, waitedMs: () => share * performance.now() };
  expect(warningsOf(runComparison(host, { ...options, repetitions: 3, warmUpMs: 0 }))).toEqual(warnings);
});

it('compares, and makes its tables and plots, with none of the modules or globals of Node', async () => {
  const contents = `
    import { createFactorizer } from 'polyfactor';
    import { runComparison } from './run.js';
    import { timeTable } from './tables.js';
    export * from './plots.js';
    const hardware = () => ({ cpu: 'any', cores: 1, memoryBytes: 0, platform: 'web' });
    const host = { versions: {}, hardware, withinTimeLimit: (_, body) => body(), shortestSampleMs: 1 };
    const grid = { lifter: ['quadratic', 'wang-linear'] };
    const options = { factorizer: createFactorizer(), inputs: ['x^4 + 4'], grid, budgetMs: 1 };
    export const { rows } = timeTable(runComparison(host, options));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'page',
    tsconfig: `${import.meta.dirname}/../../../../tsconfig.json`,
    define: { 'import.meta.url': '""' },
  });
  const webGlobals = { atob, performance, TextDecoder, TextEncoder };
  const rows = runInNewContext(`${outputFiles[0].text}; page.rows`, webGlobals);
  expect(rows.map((cells) => cells.at(-1))).toContain('best');
});

it('batches calls that a coarse clock would read as no time, even for a given number of rounds', () => {
  const exact = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => 2 * Math.floor(exact() / 2));
  onTestFinished(() => clock.mockRestore());
  const host = { ...NODE_HOST, tickMs: 2, shortestSampleMs: 20 };
  const options = { factorizer: createFactorizer(), inputs: ['x^2 - 1'], repetitions: 3, warmUpMs: 0 };
  const [{ callsPerSample, samplesMs }] = runComparison(host, options).inputs[0].results;
  expect(callsPerSample).toBeGreaterThan(1);
  expect(Math.min(...samplesMs)).toBeGreaterThan(0);
});
