import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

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
