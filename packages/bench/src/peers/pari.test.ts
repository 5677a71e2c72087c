import { parse } from '@polyfactor/core';
import { describe, expect, it } from 'vitest';
import { formatShape } from '../shape.js';
import { pari } from './pari.js';

const protocol = { timeoutMs: Infinity, budgetMs: 1, batchMs: 2 };

it('does not offer gp a polynomial in several variables', () => {
  expect(pari.time(parse('x*y + 1'), protocol)).toMatchObject({ status: 'unsupported' });
});

describe.skipIf(pari.version() === undefined)('an installed gp', () => {
  it.each([
    ['Z', '6*(quit^2 + 1)*(quit - 1)^3', '[1^3 2]'],
    ['Q', 'x^2/4 - 1/9', '[1 1]'],
    ['GF(2)', 'x^4 + 1', '[1^4]'],
  ])('answers over %s', (over, text, shape) => {
    const outcome = pari.time(parse(text, { over, variables: ['x', 'quit'] }), protocol);
    expect(outcome.status === 'timed' ? formatShape(outcome.shape) : outcome).toBe(shape);
  });
});
