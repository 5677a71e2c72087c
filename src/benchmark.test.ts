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

it('keeps one huge win from carrying the mean, and cuts off a peer that is far behind', () => {
  const limits = [];
  const answer = (ms) => ({ status: 'timed', firstMs: ms, samplesMs: [ms], shape: [[1, 1]] });
  const times = [1e9, 1e-6];
  const first = { name: 'first', version: () => '1', time: () => answer(times.shift()) };
  const time = (_, { timeoutMs }) => (limits.push(timeoutMs), answer(1e9));
  const report = benchmark([readSuite('cases', 'x\nx + 1')], {
    factorizer: createFactorizer(),
    version: '0',
    budgetMs: 1,
    cutOff: true,
    peers: [first, { ...first, name: 'second', time }],
  });
  const [{ cases, geometricMean }] = report.suites;
  expect(geometricMean ** 2 / cases[1].ratio).toBeCloseTo(0.1);
  expect(formatReport(report)).toContain('a ratio below 0.1 counts as 0.1: 1 of the cases');
  expect(limits[1]).toBe(2000);
});
