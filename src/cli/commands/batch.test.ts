import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { outcomes, refusal, rowsOf } from '../../batch/rows.fixture.js';
import { CLI, polyfactor, scratch } from '../command.fixture.js';

const { folder, write } = scratch();
const many = write('many.txt', Array.from({ length: 40 }, (_, i) => `x^${40 - i} - 1`).join('\n'));
const whole = polyfactor(['batch', many]).stdout;

describe('batch', () => {
  it('keeps the order of the lines', () => {
    expect(rowsOf(whole).map(({ line }) => line)).toEqual(Array.from({ length: 40 }, (_, i) => i + 1));
    expect(rowsOf(whole)[38]).toMatchObject({ format: 1, text: '(x - 1)*(x + 1)', over: 'Z' });
  });

  it('reports bad lines and goes on, in UTF-16 with comments and wrapped lines', () => {
    const lines = [
      '\ufeff# cases',
      '',
      'x^2 - 1\\',
      '00',
      'x +',
      '{"poly": 1',
      '{"id": "a", "poly": "x^2 + 1", "over": "GF(2)"}',
    ];
    const { status, stdout, stderr } = polyfactor([
      'batch',
      write('mixed.txt', Buffer.from(lines.join('\r\n'), 'utf16le')),
    ]);
    expect(rowsOf(stdout).map(({ line, id, text, error }) => [line, id, text ?? error.code])).toEqual([
      [3, undefined, '(x - 10)*(x + 10)'],
      [5, undefined, 'syntax'],
      [6, undefined, 'syntax'],
      [7, 'a', '(x + 1)^2'],
    ]);
    expect([status, stderr.match(/line \d+:/g)]).toEqual([2, ['line 5:', 'line 6:']]);
  });

  it.each([0, 5, 1000, whole.length - 1, whole.length])(
    'goes on from a file that was cut after %i bytes',
    (length) => {
      const output = write('cut.jsonl', whole.slice(0, length));
      expect(polyfactor(['batch', many, '--output', output]).status).toBe(0);
      expect(readFileSync(output, 'utf8')).toBe(whole);
    },
  );

  it.each([
    ['without --over, and this run is with --over GF(2)', whole, '--over', 'GF(2)'],
    ['this run is with --seed 2', whole, '--seed', '2'],
    ['this run is with --lifter wang-linear', whole, '--lifter', 'wang-linear'],
    ['another shard', whole, '--shard', '1/2'],
    ['another input', whole.replace(/"digest":"./, '"digest":"_')],
    ['not a batch file', 'my notes'],
  ])('leaves a file alone, and says "%s"', (cause, content, ...flags) => {
    const output = write('other.jsonl', content);
    expect(polyfactor(['batch', many, '--output', output, ...flags])).toMatchObject(refusal(cause));
    expect(readFileSync(output, 'utf8')).toBe(content);
  });

  it('reads a table, from a pipe in UTF-16', () => {
    const input = Buffer.from('\ufeffid\tpoly\tField\r\n9\tx^2-4\t\r\n10\tx^2+1\tGF(5)\r\n', 'utf16le');
    const { status, stdout } = polyfactor(['batch'], { input });
    expect([status, rowsOf(stdout).map(({ id, text }) => [id, text])]).toEqual([
      0,
      [
        ['9', '(x - 2)*(x + 2)'],
        ['10', '(x + 2)*(x + 3)'],
      ],
    ]);
  });

  it('honours the keys of a case before the flags', () => {
    const cases = [
      { modulus: 5 },
      { mod: 9 },
      { p: '2^61 - 1' },
      { poly: 'x^4 + 4', lifter: 'wang-linear', seed: 7 },
    ];
    const input = cases.map((keys) => JSON.stringify({ poly: 'x^2+1', ...keys })).join('\n');
    const { stdout } = polyfactor(['batch', '--over', 'Q', '--seed', '3', '--no-shortcuts'], { input });
    expect(rowsOf(stdout)).toMatchObject([
      { text: '(x + 2)*(x + 3)', over: 'GF(5)', seed: 3 },
      { error: { code: 'not-a-field' } },
      { over: `GF(${2n ** 61n - 1n})` },
      { over: 'Q', seed: 7, strategies: { lifter: ['wang-linear'] } },
    ]);
  });

  it('refuses a row with no header, and a workbook', () => {
    expect(outcomes(polyfactor(['batch'], { input: '9\tx^2-4' }).stdout)).toEqual(['ambiguous']);
    expect(polyfactor(['batch', write('book.xlsx', 'PK\x03\x04\x14\0')])).toMatchObject(
      refusal('save the sheet as CSV'),
    );
  });

  it('answers each line of a pipe as it comes, and stops at Ctrl-C', async () => {
    const child = spawn(process.execPath, [CLI, 'batch']);
    for (const n of [1, 2]) {
      child.stdin.write(`x^2 - ${n * n}\n`);
      expect(String((await once(child.stdout, 'data'))[0])).toContain(`(x - ${n})*(x + ${n})`);
    }
    child.kill('SIGINT');
    expect(await once(child, 'exit')).toEqual([null, 'SIGINT']);
  });
});

describe('merge', () => {
  const shards = (args) =>
    [3, 1, 2].map((i) => write(`${args[0]}-${i}`, polyfactor([...args, '--shard', `${i}/3`]).stdout));

  it('joins the shards of a batch, and notices a missing one', () => {
    const files = shards(['batch', many]);
    expect(polyfactor(['merge', ...files]).stdout).toBe(whole);
    expect(polyfactor(['merge', ...files.slice(1)])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('polynomial 3 is in none'),
    });
  });

  it.each([
    ['different inputs', 'x^3 - 1\nx^2 - 4\n'],
    ['different inputs', 'x^2 - 1\nx^2 - 9\n'],
    ['with --over GF(5)', 'x^2 - 1\nx^2 - 4\n', '--over', 'GF(5)'],
    ['with --seed 2', 'x^2 - 1\nx^2 - 4\n', '--seed', '2'],
  ])('says "%s" of a shard from %j', (cause, input, ...flags) => {
    const first = polyfactor(['batch', '--shard', '1/2'], { input: 'x^2 - 1\nx^2 - 4\n' });
    const second = polyfactor(['batch', '--shard', '2/2', ...flags], { input });
    expect(polyfactor(['merge', write('a', first.stdout), write('b', second.stdout)])).toMatchObject(
      refusal(cause),
    );
  });

  it('joins the tasks of the example for Slurm', () => {
    write('polyfactor', `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`);
    const parts = ['5', '6'].map((task) => {
      const env = {
        PATH: folder,
        SLURM_ARRAY_TASK_ID: task,
        SLURM_ARRAY_TASK_MIN: '5',
        SLURM_ARRAY_TASK_MAX: '6',
      };
      spawnSync('/bin/sh', [join(import.meta.dirname, '../../../examples/batch.sbatch'), many], { env });
      return `${many}.part-${task}.jsonl`;
    });
    expect(polyfactor(['merge', ...parts]).stdout).toBe(whole);
  });

  it('refuses shards of comparisons over different fields', () => {
    const files = ['GF(5)', 'GF(7)'].map((over, i) => {
      const flags = [
        '--over',
        over,
        '--shard',
        `${i + 1}/2`,
        '--json',
        '--repetitions',
        '1',
        '--warm-up',
        '0.001',
      ];
      return write(`field-${i}`, polyfactor(['compare', 'x^2 - 1', 'x^3 - 1', ...flags]).stdout);
    });
    expect(polyfactor(['merge', ...files])).toMatchObject(refusal('inputs or fields'));
  });

  it('joins the shards of a comparison, and notices a missing one', () => {
    const inputs = ['x^2 - 1', 'x^3 - 1', 'x^4 - 1', 'x^5 - 1'];
    const files = shards(['compare', ...inputs, '--json', '--repetitions', '1', '--warm-up', '0.001']);
    expect(JSON.parse(polyfactor(['merge', ...files]).stdout).inputs.map(({ id }) => id)).toEqual(inputs);
    expect(polyfactor(['merge', ...files.slice(1)]).status).toBe(2);
  });
});
