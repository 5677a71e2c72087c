import { describe, expect, it } from 'vitest';
import { createFactorizer } from './index.js';

const TEXT = '(x^2 + 1000*x + 1)*(x^3 + 5*x + 7)';
const ANSWER = '(x^2 + 1000*x + 1)*(x^3 + 5*x + 7)';

const wrapper = (role, key, name, selection) => ({
  role,
  name,
  [key](problem, run) {
    run.count(`${name} calls`);
    const { strategy, parameters } = run.choose(role, problem, selection);
    return strategy[key](problem, run, parameters);
  },
});

function ran(role, plugins, extra = {}) {
  const result = createFactorizer({ plugins, [role]: plugins[0].name, ...extra }).factor(TEXT);
  expect(result.toString()).toBe(ANSWER);
  return result.strategies[role];
}

describe('a plugin that calls another strategy', () => {
  it.each([
    ['method', 'factor', 'hensel'],
    ['modularFactorer', 'factor', 'berlekamp'],
    ['lifter', 'start', 'wang-linear'],
    ['earlyDetector', 'detect', 'heuristic-2'],
    ['recombiner', 'recombine', 'knapsack'],
  ])('names a %s', (role, key, name) => {
    expect(ran(role, [wrapper(role, key, 'outer', name)])).toEqual(['outer', name]);
  });

  it('falls back on auto, and not on itself', () => {
    expect(ran('method', [wrapper('method', 'factor', 'outer')])).toEqual(['outer', 'hensel']);
    const [outer, inner] = ran('lifter', [wrapper('lifter', 'start', 'outer')], { trustPlugins: true });
    expect([outer, inner]).toEqual([
      'outer',
      createFactorizer({ shortcuts: false }).factor(TEXT).strategies.lifter[0],
    ]);
  });

  it('is never offered one of its callers', () => {
    const pair = [
      wrapper('method', 'factor', 'first', 'second'),
      wrapper('method', 'factor', 'second', 'first'),
    ];
    expect(ran('method', pair)).toEqual(['first', 'second', 'hensel']);
  });

  it('passes parameters, and has them checked', () => {
    const factorizer = createFactorizer({
      plugins: [wrapper('method', 'factor', 'outer', 'hensel:firstPrime=101,primes=1')],
      method: 'outer',
    });
    const primes = [];
    factorizer.events.on('prime:chosen', ({ prime }) => primes.push(prime));
    factorizer.factor(TEXT);
    expect(primes).toEqual([101]);
    expect(() => ran('lifter', [wrapper('lifter', 'start', 'outer', 'quadratik')])).toThrow(
      /unknown lifter "quadratik"; choose from/,
    );
  });

  it('sends its own counts as events', () => {
    const factorizer = createFactorizer({ plugins: [wrapper('lifter', 'start', 'outer')], lifter: 'outer' });
    const counts = [];
    factorizer.events.on('count', (event) => counts.push(event));
    factorizer.factor(TEXT);
    expect(counts).toMatchObject([{ name: 'outer calls', amount: 1, stage: 'lifting' }]);
  });
});
