import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { CLI } from './cli/command.fixture.js';

const LIBRARY = pathToFileURL(join(CLI, '../index.js')).href;
const FIELD = 'Q(t)[z]/(z^2 - t)';

/** The words for a shell that runs Node with this many gigabytes of addresses. */
const limited = (gigabytes, words) => [
  '-c',
  `ulimit -v ${gigabytes * 2 ** 20} && exec "$@"`,
  'sh',
  process.execPath,
  ...words,
];
const under = (gigabytes, words, input = '') =>
  spawnSync('sh', limited(gigabytes, words), { encoding: 'utf8', input });
const program = (expression) => [
  '--input-type=module',
  '--eval',
  `import { factor, HostError } from '${LIBRARY}';
  try { console.log(String(${expression})); } catch (error) { console.log(error instanceof HostError, error.message); }`,
];
const node = (words) => spawnSync(process.execPath, words, { encoding: 'utf8' }).stdout;

describe.runIf(process.platform === 'linux')('under a limit on addresses', () => {
  it('has a command that works in 8 GB, with its input and its status', () => {
    expect(under(8, [CLI, 'factor', '--over', FIELD], 'x^2 - t*y^2').stdout).toBe('(x - z*y)*(x + z*y)\n');
    expect(under(8, [CLI, 'factor', 'x +']).status).toBe(2);
  });

  it('runs only as many workers as fit', () => {
    const lines = Array.from({ length: 40 }, (_, i) => `x^2 - ${(i + 1) ** 2}*t*y^2\n`).join('');
    const { status, stdout } = under(3, [CLI, 'batch', '--jobs', '32', '--over', FIELD], lines);
    expect([status, JSON.parse(stdout.trim().split('\n')[39]).text]).toEqual([
      0,
      '(x - 40*z*y)*(x + 40*z*y)',
    ]);
  });

  it('stops the relaunched command along with the first', async () => {
    const child = spawn('sh', limited(8, [CLI, 'factor', 'x^30000 + x + 1', '--trace']));
    await once(child.stderr, 'data');
    child.kill('SIGTERM');
    expect(await once(child, 'close')).toEqual([null, 'SIGTERM']);
  });

  it('has one memory for all the kernels', () => {
    const fields = JSON.stringify(['GF(2)', 'GF(9)', 'GF(2^127 - 1)', 'Z', FIELD]);
    const counts = `${fields}.map((over) => factor('x^32 - 2*x^16 + x + 9', { over }).factors.length)`;
    expect(under(16, program(counts)).stdout).toMatch(/^\d+(,\d+){4}\n$/);
  });

  it('has a library that names the remedy, which works', () => {
    const call = program("factor('x^4 + 4')");
    expect(under(8, call).stdout).toMatch(/^true out of memory.*ulimit -v.*--disable-wasm-trap-handler/);
    expect(under(8, ['--disable-wasm-trap-handler', ...call]).stdout).toBe(
      '(x^2 - 2*x + 2)*(x^2 + 2*x + 2)\n',
    );
  });
});

describe('a host that withholds something', () => {
  it('is told when the kernels run out of memory', () => {
    const call = program("factor('x^2000 + x + 1', { over: 'GF(65537)', modularFactorer: 'berlekamp' })");
    expect(node(['--wasm-max-mem-pages=64', ...call])).toMatch(/^true out of memory/);
  });

  it('is told when it has no WebAssembly', () => {
    expect(node(['--jitless', ...program("factor('x^4 + 4')")])).toMatch(/^true .*without --jitless/);
  });
});
