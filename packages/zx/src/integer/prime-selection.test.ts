import { assembleFactorizer } from '@polyfactor/core';
import { expect, it } from 'vitest';
import { zxPlugin } from '../plugin.js';

it('reports the degrees modulo each prime, and a bound that holds the factors', () => {
  const factorizer = assembleFactorizer([zxPlugin], {
    method: 'hensel:firstPrime=2,primes=2',
    shortcuts: false,
  });
  const [tried, bounds] = [[], []];
  factorizer.events.on('prime:tried', ({ prime, degrees }) => tried.push([prime, degrees]));
  factorizer.events.on('prime:chosen', ({ boundBits }) => bounds.push(boundBits));
  factorizer.factor('x^4 + 4');
  expect(tried).toEqual([
    [2, undefined],
    [3, [2, 2]],
    [5, [1, 1, 1, 1]],
  ]);
  // 2·(2 choose 1)·√17 is about 16.5.
  expect(bounds).toEqual([5]);
});
