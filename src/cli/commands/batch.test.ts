import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CLI, polyfactor, scratch } from '../command.fixture.js';

const { write } = scratch();
const rowsOf = (text) =>
  text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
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
    ['another batch', whole, '--over', 'GF(2)'],
    ['another shard', whole, '--shard', '1/2'],
    ['some notes', 'my notes'],
  ])('leaves the file of %s alone', (_, content, ...flags) => {
    const output = write('other.jsonl', content);
    expect(polyfactor(['batch', many, '--output', output, ...flags]).status).toBe(2);
    expect(readFileSync(output, 'utf8')).toBe(content);
  });

  it('writes rows before its input ends, and stops at Ctrl-C', async () => {
    const child = spawn(process.execPath, [CLI, 'batch']);
    child.stdin.write('x^2 - 1\nx^2 - 4\n');
    expect(String((await once(child.stdout, 'data'))[0])).toContain('(x - 1)*(x + 1)');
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

  it('joins the shards of a comparison, and notices a missing one', () => {
    const inputs = ['x^2 - 1', 'x^3 - 1', 'x^4 - 1', 'x^5 - 1'];
    const files = shards(['compare', ...inputs, '--json', '--repetitions', '1', '--warm-up', '0.001']);
    expect(JSON.parse(polyfactor(['merge', ...files]).stdout).inputs.map(({ id }) => id)).toEqual(inputs);
    expect(polyfactor(['merge', ...files.slice(1)]).status).toBe(2);
  });
});
