import { createFactorizer } from 'polyfactor';
import { checkLifter } from 'polyfactor/testing';
import { expect, it } from 'vitest';
import { polyfactor } from '../src/cli/command.fixture.js';
import cubic from './cubic-lifter.mjs';

it('conforms', () => {
  expect(checkLifter(cubic).exercised).toBeGreaterThan(30);
});

it('triples the precision at each step', () => {
  const factorizer = createFactorizer({ plugins: [cubic], lifter: 'cubic', earlyDetector: 'single-factor' });
  const exponents = [];
  factorizer.events.on('precision:reached', ({ exponent }) => exponents.push(exponent));
  factorizer.factor('(x^2 + 10^400*x + 1)*(x^3 + 10^400*x + 3)');
  expect(exponents.slice(0, 3)).toEqual([3, 9, 27]);
});

it('runs from the command line', () => {
  const plugin = `${import.meta.dirname}/cubic-lifter.mjs`;
  const { stdout } = polyfactor(['factor', 'x^4 + 4', '--plugin', plugin, '--lifter', 'cubic', '--json']);
  expect(JSON.parse(stdout)).toMatchObject({
    factors: [{ factor: 'x^2 - 2*x + 2' }, { factor: 'x^2 + 2*x + 2' }],
    strategies: { lifter: ['cubic'] },
  });
});
