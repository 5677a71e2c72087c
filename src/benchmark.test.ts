import { spawnSync } from 'node:child_process';
import { benchmark, formatReport, readSuite } from '@polyfactor/bench';
import { expect, it } from 'vitest';
import { createFactorizer } from './index.js';

it.skipIf(spawnSync('Singular', ['--dump-versiontuple']).status !== 0).each([
  ['Q(t)[z]/(z^2 - t)', '(x^2 - t)*(x*y + z)^2'],
  ['Q[z]/(z^2 - 3)', '(x^2 - 3*y^2)*(x*y + z)^2'],
  ['GF(5)[z]/(z^2 - 3)', '(x^2 - 3*y^2)*(x*y + z)^2'],
])('agrees with an installed Singular over %s', (over, poly) => {
  const line = JSON.stringify({ over, poly });
  const { suites } = benchmark([readSuite('cases', line, { all: true })], {
    factorizer: createFactorizer(),
    version: '0',
    budgetMs: 1,
  });
  expect(suites[0].cases).toMatchObject([
    { peers: { Singular: { status: 'timed' } }, disagreement: undefined },
  ]);
});

it('shows a ratio as an upper bound when every peer was cut off', () => {
  const peer = { name: 'slow', version: () => '1', time: () => ({ status: 'timeout', reason: 'cut off' }) };
  const report = benchmark([readSuite('cases', '{"poly": "x^2 - 1"}', {})], {
    factorizer: createFactorizer(),
    version: '0',
    budgetMs: 1,
    peers: [peer],
  });
  expect(formatReport(report)).toMatch(/│ +<[\d.e-]+ │.*mean ratio <[\d.e-]+, worst </s);
});
