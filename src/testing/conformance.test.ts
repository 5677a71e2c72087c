import { primitivePart } from '@polyfactor/core';
import { functionFieldPlugin } from '@polyfactor/functionfield';
import { multivariatePlugin } from '@polyfactor/multivariate';
import { numberFieldPlugin } from '@polyfactor/numberfield';
import { zxPlugin } from '@polyfactor/zx';
import { describe, expect, it } from 'vitest';
import { createFactorizer, PluginError } from '../index.js';
import { checkLifter, checkRecombiner, checkStrategy, ConformanceError } from './index.js';

const builtIns = [zxPlugin, numberFieldPlugin, multivariatePlugin, functionFieldPlugin].flatMap(
  ({ strategies }) => strategies,
);
const builtIn = (name) => builtIns.find((strategy) => strategy.name === name);

it.each(builtIns.map((strategy) => [strategy.role, strategy.name, strategy]))(
  'the built-in %s %s conforms',
  (_role, _name, strategy) => {
    expect(checkStrategy(strategy, { inputs: 24 }).exercised).toBeGreaterThan(0);
  },
);

// At its paper's precision `knapsack-all-coefficients` is too slow for these inputs, and is tested on smaller ones.
const variants = builtIns
  .filter(({ name }) => name !== 'knapsack-all-coefficients')
  .flatMap((strategy) =>
    ['paper', 'minimal']
      .filter((key) => strategy.parameters?.[key])
      .map((key) => [strategy.name, key, strategy]),
  );

it.each(variants)('%s:%s=true conforms', (_name, key, strategy) => {
  expect(checkStrategy(strategy, { inputs: 12, parameters: { [key]: true } }).exercised).toBeGreaterThan(0);
});

/** The tree lifter with some members of its lift replaced. */
const lifterWith = (changes) => ({
  role: 'lifter',
  name: 'wrong',
  start(problem, run) {
    const lift = builtIn('quadratic-tree').start(problem, run, {});
    return {
      get precision() {
        return lift.precision;
      },
      raise: (target) => lift.raise(target),
      factors: () => lift.factors(),
      ...changes(lift, problem),
    };
  },
});
const wrong = (role, members) => ({ role, name: 'wrong', ...members });
const lastDigitOff = (lift, { place }) => ({
  factors: () => lift.factors().map((u) => place.resize(place.resize(u, lift.precision - 1), lift.precision)),
});

const FAULTS = [
  ['product is not the polynomial', lifterWith(lastDigitOff)],
  ['in their order', lifterWith((lift) => ({ factors: () => lift.factors().toReversed() }))],
  ['not monic', lifterWith((lift) => ({ factors: () => lift.factors().map((u) => u.negate()) }))],
  ['and not over Z/', lifterWith((_, problem) => ({ factors: () => problem.factors }))],
  ['was asked for precision', lifterWith(() => ({ raise: () => undefined }))],
  ['an object with precision', wrong('lifter', { start: () => undefined })],
  ['led to an error: boom', lifterWith(() => ({ raise: () => expect.fail('boom') }))],
  ['product is not the polynomial', wrong('modularFactorer', { factor: () => [] })],
  ['is reducible', wrong('modularFactorer', { factor: ({ polynomial }) => [polynomial] })],
  ['is reducible', wrong('earlyDetector', { detect: (problem) => problem.extract([problem.polynomial]) })],
  ['is reducible', wrong('recombiner', { recombine: (problem) => problem.extract([problem.polynomial]) })],
  ['before it had extracted', wrong('recombiner', { recombine: () => undefined })],
  [
    'is reducible',
    wrong('method', { factor: (f) => ({ unit: f.ring.one, factors: [{ factor: f, multiplicity: 1 }] }) }),
  ],
];

describe.each(FAULTS)('a strategy whose fault is "%s"', (invariant, strategy) => {
  it('fails the check, which names the invariant and an input', () => {
    const expected = { name: 'ConformanceError', culprit: `${strategy.role} "wrong"` };
    const input = { polynomial: expect.stringContaining('x'), options: expect.anything() };
    expect(() => checkStrategy(strategy)).toThrow(
      expect.objectContaining({ ...expected, invariant: expect.stringContaining(invariant), input }),
    );
  });

  it('gets an error that names it, and no answer', () => {
    const factorizer = createFactorizer({ plugins: [strategy], [strategy.role]: 'wrong', shortcuts: false });
    const call = () => factorizer.factor('(x^4 - 10*x^2 + 1)*(3*x^3 + 1000*x + 7)*(x^4 + 1)');
    expect(call).toThrow(PluginError);
    expect(call).toThrow(`${strategy.role} "wrong"`);
  });
});

it('gives an input on which the fault shows again', () => {
  const strategy = lifterWith(lastDigitOff);
  let input;
  try {
    checkLifter(strategy);
  } catch (error) {
    ({ input } = error);
  }
  expect(() => createFactorizer({ plugins: [strategy] }).factor(input.polynomial, input.options)).toThrow(
    PluginError,
  );
});

it('finds a lifter that goes wrong only after factors are dropped', () => {
  expect(() => checkLifter(lifterWith(() => ({ drop: () => undefined })))).toThrow(ConformanceError);
});

it('finds a strategy that does not repeat', () => {
  let calls = 0;
  const detect = (_problem, run) => run.emit('restart', { reason: `call ${calls++}` });
  expect(() => checkStrategy(wrong('earlyDetector', { detect }))).toThrow('different events');
});

it('fails a strategy that never runs, or has another role', () => {
  expect(() => checkLifter({ ...builtIn('quadratic'), supports: () => false })).toThrow('ran on none');
  expect(() => checkRecombiner(builtIn('quadratic'))).toThrow('must have the role "recombiner"');
});

it('takes a trusted plugin at its word, as long as the product is right', () => {
  const lazy = wrong('recombiner', {
    recombine: (problem) => problem.extract([primitivePart(problem.polynomial)]),
  });
  const factorizer = createFactorizer({ plugins: [lazy], recombiner: 'wrong', trustPlugins: true });
  expect(factorizer.factor('x^4 + 4', { shortcuts: false }).factors).toHaveLength(1);
});

it.each([
  wrong('multivariateLifter', { lift: ({ leads }) => [...leads] }),
  wrong('multivariateLifter', { lift: () => undefined }),
  wrong('leadingCoeffDistributor', { distribute: () => undefined }),
])('names a $role that never succeeds, and does not retry it for ever', (strategy) => {
  const factorizer = createFactorizer({ plugins: [strategy], [strategy.role]: 'wrong' });
  expect(() => factorizer.factor('((y + 1)*x^2 + y^3 + 2)*((y + 2)*x^2 + y^3*x^2 + y + 5)')).toThrow(
    `${strategy.role} "wrong"`,
  );
});
