import { parse } from '@polyfactor/core';
import { expect, it } from 'vitest';
import { formatShape } from '../cases.js';
import { singular } from './singular.js';

const protocol = { timeoutMs: 20_000, budgetMs: 1, batchMs: 2 };

it.skipIf(singular.version() === undefined)('an installed Singular answers', () => {
  const outcome = singular.time(parse('(quit*x + 1)*(x - quit)^2'), protocol);
  expect(outcome.status === 'timed' ? formatShape(outcome.shape) : outcome).toBe('[1^2 2]');
});
