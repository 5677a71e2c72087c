import { spawnSync } from 'node:child_process';
import { benchmark, readSuite } from '@polyfactor/bench';
import { expect, it } from 'vitest';
import { createFactorizer } from './index.js';

it.skipIf(spawnSync('Singular', ['--dump-versiontuple']).status !== 0)(
  'agrees with an installed Singular over an algebraic function field',
  () => {
    const line = JSON.stringify({ over: 'Q(t)[z]/(z^2 - t)', poly: '(x^2 - t)*(x*y + z)^2' });
    const { suites } = benchmark([readSuite('cases', line, { all: true })], {
      factorizer: createFactorizer(),
      version: '0',
      budgetMs: 1,
    });
    expect(suites[0].cases).toMatchObject([
      { peers: { Singular: { status: 'timed' } }, disagreement: undefined },
    ]);
  },
);
