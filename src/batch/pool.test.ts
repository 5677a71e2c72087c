import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { polyfactor, scratch } from '../cli/command.fixture.js';
import { outcomes, rowsOf } from './rows.fixture.js';

const { folder, write } = scratch();
const input = write('input.txt', 'x^2 - 1\nx^3 - 2\nx^2 - 4\nx^2 - 9\n');
const around = (cubic) => ['(x - 1)*(x + 1)', cubic, '(x - 2)*(x + 2)', '(x - 3)*(x + 3)'];

/** A run with a plugin that misbehaves on the cubic, until it is mended. */
function faulty(name, misdeed) {
  const mark = write(`${name}.broken`, '');
  const plugin = write(
    `${name}.mjs`,
    `import { existsSync } from 'node:fs';
    const misbehave = (f) => { if (f.totalDegree === 3 && existsSync(${JSON.stringify(mark)})) { ${misdeed} } };
    export default { name: 'faulty', strategies: [], auto: { method: misbehave } };`,
  );
  const output = join(folder, `${name}.jsonl`);
  const run = (flags = [], env = {}) => {
    const args = ['batch', input, '--jobs', '1', '--no-shortcuts', '--plugin', plugin, '--output', output];
    const { status, stderr } = polyfactor([...args, ...flags], { timeout: 60_000, env });
    const text = readFileSync(output, 'utf8');
    return { status, stderr, outcomes: outcomes(text), last: rowsOf(text).at(-1).last };
  };
  return { run, mend: () => rmSync(mark) };
}

const DONE = { status: 0, stderr: '', outcomes: around('x^3 - 2'), last: true };

it('stops a plugin that loops, and tries again only with more time', () => {
  const { run, mend } = faulty('loop', 'for (;;);');
  expect(run(['--timeout', '1'])).toMatchObject({ status: 3, outcomes: around('timeout') });
  mend();
  expect(run(['--timeout', '1'])).toMatchObject({ status: 3, outcomes: around('timeout') });
  expect(run(['--timeout', '30'])).toEqual(DONE);
});

it('loses one row to a plugin that exits, and retries it', () => {
  const { run, mend } = faulty('exit', 'process.exit(0);');
  const stderr = expect.stringContaining('line 2: a plugin ended its worker');
  expect(run()).toMatchObject({ status: 1, stderr, outcomes: around('plugin') });
  mend();
  expect(run()).toEqual(DONE);
});

it('loses one row to a lack of memory, and retries it', () => {
  const { run, mend } = faulty('hoard', 'for (const all = []; ; ) all.push(new Array(1e4).fill(0.5));');
  const stderr = expect.stringContaining('line 2: the worker ran out of memory');
  const env = { NODE_OPTIONS: '--max-old-space-size=64' };
  expect(run([], env)).toMatchObject({ status: 1, stderr, outcomes: around('internal') });
  mend();
  expect(run()).toEqual(DONE);
});
