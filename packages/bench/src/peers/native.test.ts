import { parse } from '@polyfactor/core';
import { describe, expect, it } from 'vitest';
import { formatShape } from '../shape.js';
import { flint } from './flint.js';
import { ntl } from './ntl.js';
import { singular } from './singular.js';

const protocol = { timeoutMs: 20_000, budgetMs: 1, batchMs: 2 };
const ONE = [
  ['Q', '(x^2 + 1/3)*(x - 1)^3', '[1^3 2]'],
  ['GF(2)', 'x^4 + x^2 + 1', '[2^2]'],
  ['GF(7)', '3*(x^2 + 1)*x', '[1 2]'],
  ['GF(2^127 - 1)', '3*(x^2 + 1)*x', '[1 2]'],
];
const MANY = [['Z', '(quit*x + 1)*(x - quit)^2', '[1^2 2]']];

for (const [peer, cases] of [
  [flint, [...ONE, ...MANY]],
  [ntl, ONE],
  [singular, MANY],
]) {
  describe.skipIf(peer.version() === undefined)(`an installed ${peer.name}`, () => {
    it.each(cases)('answers over %s', (over, text, shape) => {
      const outcome = peer.time(parse(text, { over }), protocol);
      expect(outcome.status === 'timed' ? formatShape(outcome.shape) : outcome).toBe(shape);
    });
  });
}
