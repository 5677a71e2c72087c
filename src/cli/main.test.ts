import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, it } from 'vitest';
import { CLI, polyfactor, scratch } from './command.fixture.js';

const DIST = dirname(CLI);
const [SCRIPT] = readdirSync(DIST).filter((name) => /^factor-\w+\.js$/.test(name));
const { write } = scratch();
const node = (...words) => spawnSync(process.execPath, words, { encoding: 'utf8' }).stdout;

describe('the start of polyfactor factor', () => {
  it('has a code cache that this Node accepts', () => {
    const check = `const [, file] = process.argv;
      new vm.Script(fs.readFileSync(file, 'utf8'), { cachedData: fs.readFileSync(file + '.cache') }).cachedDataRejected`;
    expect(node('-p', check, join(DIST, SCRIPT))).toBe('false\n');
  });

  it.each([
    ['missing', undefined, scratch()],
    ['from another Node', Buffer.alloc(4096, 7), scratch()],
    ['damaged', readFileSync(join(DIST, `${SCRIPT}.cache`)).fill(255, 4096, 200_000), scratch()],
    ['cut short', readFileSync(join(DIST, `${SCRIPT}.cache`)).subarray(0, 100_000), scratch()],
  ])('works if the cache is %s', (_, cache, copy) => {
    copy.write(SCRIPT, readFileSync(join(DIST, SCRIPT)));
    if (cache) copy.write(`${SCRIPT}.cache`, cache);
    expect(node(copy.write('cli.mjs', readFileSync(CLI)), 'factor', 'x² − 9')).toBe('(x - 3)*(x + 3)\n');
  });

  it('shares its classes with a plugin that imports the library', () => {
    const plugin = write(
      'picky.mjs',
      `import { Z } from '${pathToFileURL(join(DIST, 'index.js')).href}';
      export default {
        role: 'method', name: 'picky', description: 'Knows Z by identity', citation: 'Nowhere',
        factor(f) { throw new Error(f.ring === Z ? 'the same Z' : 'another Z'); },
      };`,
    );
    expect(polyfactor(['factor', 'x', `--plugin=${plugin}`, '--method', 'picky']).stderr).toContain(
      'the same Z',
    );
  });
});
