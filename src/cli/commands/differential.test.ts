import { spawnSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { polyfactor, scratch } from '../command.fixture.js';

const { folder, write } = scratch();

describe.skipIf(process.platform === 'win32')('polyfactor differential', () => {
  it.skipIf(spawnSync('gp', ['--version-short']).status !== 0)('agrees with an installed gp', () => {
    const real = spawnSync('sh', ['-c', 'command -v gp'], { encoding: 'utf8' }).stdout.trim();
    write('gp', `#!/bin/sh\nexec '${real}' "$@"\n`);
    const flags = ['--count', '80', '--timeout', '60', '--json'];
    const { status, stdout } = polyfactor(['differential', ...flags], { env: { PATH: folder } });
    const { groups, findings } = JSON.parse(stdout);
    const total = (key) => Object.values(groups).reduce((sum, tally) => sum + tally[key], 0);
    expect([status, findings, total('inputs')]).toEqual([0, [], 80]);
    expect(total('judged')).toBeGreaterThan(10);
  });

  it('fails on a disputed answer, and prints a command that repeats it', () => {
    const answers = Array.from({ length: 40 }, (_, i) => `echo '[${i},1,[[1,999]]]'`);
    write('gp', `#!/bin/sh\n[ "$1" = --version-short ] && echo 9.9 && exit\n${answers.join('\n')}\n`);
    const { status, stdout } = polyfactor(['differential', '--count', '40', '--only', 'tiny'], {
      env: { PATH: folder },
    });
    const [, over, variables, poly] = /has \[1\^999\]\n.*--over '(.*)' --vars (\S+) --seed \d+ '(.*)'/.exec(
      stdout,
    );
    expect(status).toBe(1);
    expect(polyfactor(['factor', '--over', over, '--vars', variables, poly]).status).toBe(0);
  });

  it.each([
    [['--only', 'reals'], /no kind of field matches .*tiny primes/],
    [['--peers', 'nowhere'], /no such folder/],
  ])('refuses %j', (flags, cause) => {
    expect(polyfactor(['differential', ...flags])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(cause),
    });
  });
});
