import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { describe, expect, it } from 'vitest';
import { factor, factorAbsolute, factorRational, isIrreducible, roots, splittingField } from '../../index.js';
import { CLI, polyfactor, scratch } from '../command.fixture.js';

const { folder, write } = scratch();

const PLUGIN = write(
  'wrong.mjs',
  `export default {
    role: 'method', name: 'wrong', description: 'Loses every factor', citation: 'Nowhere',
    parameters: { size: { description: 'unused', default: 3 } },
    factor: () => ({ unit: 1n, factors: [] }),
  };`,
);

describe('polyfactor factor', () => {
  it('takes a polynomial that starts with a minus sign, among flags', () => {
    const expected = { status: 0, stdout: '-(x - 1)*(x + 1)\n', stderr: '' };
    expect(polyfactor(['factor', '--seed', '3', '-x^2+1', '--over', 'Q'])).toEqual(expected);
    expect(polyfactor(['factor', '--', '-x^2+1'])).toEqual(expected);
  });

  it("prints the library's JSON and LaTeX", () => {
    const result = factor('x^4 + 4', { variables: ['y', 'x'], seed: 9 });
    const args = ['factor', '--vars', 'y, x', '--seed', '9'];
    expect(polyfactor([...args, '--json'], { input: 'x^4 + 4' }).stdout).toBe(`${JSON.stringify(result)}\n`);
    expect(polyfactor([...args, '--latex', 'x^4 + 4']).stdout).toBe(`${result.toLatex()}\n`);
  });

  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffx^2\r\n - 1\r\n')],
    ['UTF-16LE', Buffer.from('\ufeffx^2 - 1\r\n', 'utf16le')],
    ['UTF-16BE with no mark', Buffer.from('x^2 - 1', 'utf16le').swap16()],
  ])('reads a file in %s', (_encoding, bytes) => {
    expect(polyfactor(['factor', '--file', write('f.txt', bytes)]).stdout).toBe('(x - 1)*(x + 1)\n');
  });

  it.each([
    [['--file', `${folder}/absent`], 2, 'syntax', 'no such file'],
    [['--file', folder], 2, 'syntax', 'is a directory'],
    [['--file', write('binary', Buffer.from([0x89, 0x50, 0, 0, 0, 0, 0xff]))], 2, 'syntax', 'not text'],
    [['x', '--file', 'f'], 2, 'syntax', 'not both'],
    [['x', '+', '1'], 2, 'syntax', 'in quotes'],
    [['--ovr', 'Q', 'x'], 2, 'syntax', 'Did you mean --over?'],
    [['x', '--timeout', 'soon'], 2, 'syntax', 'positive number of seconds'],
    [['0'], 2, 'zero', 'zero'],
    [['x', '--lifter', 'nope'], 2, 'unknown-strategy', 'quadratic-tree'],
    [['x^4 + 4', '--timeout', '1e-9'], 3, 'timeout', 'out of time'],
    [['x', '--plugin', PLUGIN, '--method', 'wrong'], 1, 'plugin', 'method "wrong"'],
    [['x', '--plugin', write('empty.mjs', '')], 1, 'plugin', 'no default export'],
  ])('reports failure %# as JSON, with its exit status', (args, status, code, message) => {
    const result = polyfactor(['factor', '--json', ...args]);
    expect(result).toMatchObject({ status, stderr: '' });
    expect(JSON.parse(result.stdout).error).toMatchObject({
      code,
      message: expect.stringContaining(message),
    });
  });

  it('points at the fault in a long line with a short excerpt', () => {
    const half = 'x + '.repeat(125_000);
    const { status, stdout, stderr } = polyfactor(['factor'], { input: `1 +\n${half}? ${half}1` });
    const [, line, caret] = stderr.split('\n');
    expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
    expect(line[caret.indexOf('^')]).toBe('?');
    expect(stderr.length).toBeLessThan(400);
  });

  it('says when a named strategy never ran', () => {
    const args = ['--over', 'GF(5)', '--lifter', 'quadratic-tree', '--modular-factorer', 'cantor-zassenhaus'];
    expect(polyfactor(['factor', 'x^2 + 1', ...args]).stderr).toBe(
      'polyfactor: note: --lifter quadratic-tree never ran: this input did not need one\n',
    );
  });

  it('traces nested stages on standard error', () => {
    const { stdout, stderr } = polyfactor(['factor', 'x^4 + 1', '--trace', '--no-shortcuts']);
    expect(stdout).toBe(`${factor('x^4 + 1')}\n`);
    expect(stderr).toMatch(
      /^ +0\.0 ms {2}factor strategy=.* ms {4,}prime:tried prime=\d+.* ms {2}factor took/s,
    );
  });

  it('fills a pipe to the end, and is quiet when the reader leaves', async () => {
    const args = ['factor', `x + 1${'0'.repeat(100_000)}^3`];
    expect(polyfactor(args).stdout).toContain(`x + 1${'0'.repeat(300_000)}`);
    const child = spawn(process.execPath, [CLI, ...args]);
    child.stdout.destroy();
    expect(await Promise.all([text(child.stderr), once(child, 'exit')])).toEqual(['', [0, null]]);
  });
});

describe('polyfactor strategies', () => {
  it("lists a plugin's strategy under its role", () => {
    expect(polyfactor(['strategies', '--plugin', PLUGIN]).stdout).toMatch(
      /^--method\n.* wrong +Loses every factor\n +\[Nowhere\]\n +size=3: unused\n\n--modular-factorer/s,
    );
    expect(JSON.parse(polyfactor(['strategies', '--json']).stdout).strategies).toContainEqual(
      expect.objectContaining({ role: 'lifter', name: 'quadratic-tree' }),
    );
  });
});

describe('the other questions', () => {
  it.each([
    ['roots', '-x^3 + 4*x^2', roots],
    ['irreducible', 'x^4 + 4', isIrreducible],
    ['irreducible --absolute', 'x^2 + y^2', (f, options) => isIrreducible(f, { ...options, absolute: true })],
    ['splitting-field', 'x^3 - 2', splittingField],
    ['factor --absolute', 'x^2 + y^2', factorAbsolute],
    ['factor --rational', '1/x - 1/y', factorRational],
  ])("polyfactor %s prints the library's answer", (words, input, ask) => {
    const stdout = `${JSON.stringify(ask(input, { over: 'Q', seed: 5 }))}\n`;
    const outcome = polyfactor([...words.split(' '), input, '--over', 'Q', '--seed', '5', '--json']);
    expect(outcome).toEqual({ status: 0, stdout, stderr: '' });
  });

  it('take plugins, named strategies and the trace', () => {
    const flags = ['--plugin', 'examples/cubic-lifter.mjs', '--lifter', 'cubic', '--trace', '--latex'];
    expect(polyfactor(['factor', '--rational', '1/(x^4 - 10*x^2 + 1)', ...flags])).toEqual({
      status: 0,
      stdout: '\\frac{1}{x^{4} - 10 x^{2} + 1}\n',
      stderr: expect.stringContaining('strategy=cubic'),
    });
  });

  it.each([
    [['roots', '0'], 2, 'zero'],
    [['factor', '--absolute', '--rational', '1/x'], 2, 'syntax'],
    [['splitting-field', 'x^20 - x - 1'], 2, 'limit'],
    [
      ['irreducible', 'x^9000 + x^77 + x + 1', '--over', 'GF(1000003)', '--timeout', '0.000001'],
      3,
      'timeout',
    ],
  ])('end %j with status %i', (words, status, code) => {
    const outcome = polyfactor([...words, '--json']);
    expect([outcome.status, JSON.parse(outcome.stdout).error.code]).toEqual([status, code]);
  });
});
