import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createFactorizer, factor, parse, ROLES } from 'polyfactor';
import { compare } from 'polyfactor/bench';
import { checkStrategy } from 'polyfactor/testing';
import { describe, expect, it } from 'vitest';

const WIDE = '(x^4 - 10*x^2 + 1)*(3*x^3 + 10^40*x + 7)*(x^2 + 10^30)';
const LEADS = '((y + 1)*x^2 + z*x + 3)*(y*z*x + y + 5)';

/** For each file, an input on which it works, its counter, and the stage that holds its word products. */
const EXAMPLES = {
  'kronecker-method': ['(x^2 + y)^2*(3*x*y - 2)', 'Z', 'divisors tried', 'lifting'],
  'niederreiter-factorer': ['x^26 - 1', 'GF(3)', 'null vectors', 'modular-factoring'],
  'cubic-lifter': [WIDE, 'Z', 'cubic corrections', 'lifting'],
  'partial-products-lifter': [WIDE, 'Z', 'product digits', 'lifting'],
  'deepening-detector': [WIDE, 'Z', 'levels tested', 'factor-testing'],
  'values-recombiner': [WIDE, 'Z', 'points evaluated', 'recombination'],
  'idempotent-splitter': ['(x^2 + a*x + 1)*(x^3 - a)', 'Q[a]/(a^2 - 2)', 'norms taken', 'splitting'],
  'divisibility-distributor': [LEADS, 'GF(32003)', 'parts given', 'leading-coefficients'],
  'total-degree-lifter': [LEADS, 'Z', 'equations solved', 'multivariate-lifting'],
};

const plugins = Object.fromEntries(
  await Promise.all(
    Object.keys(EXAMPLES).map(async (file) => [
      file,
      (await import(join(import.meta.dirname, `${file}.mjs`))).default,
    ]),
  ),
);

/** The result, and the events of one type, with this example in its role. */
function runWith(file, text, options = {}, type = 'count') {
  const { role, name } = plugins[file];
  const factorizer = createFactorizer({ plugins: [plugins[file]], [role]: name, shortcuts: false });
  const events = [];
  factorizer.events.on(type, (event) => events.push(event));
  const result = factorizer.factor(parse(text, { over: options.over }), options);
  expect(String(result)).toBe(String(factor(text, { over: options.over })));
  return { strategies: result.strategies[role], events };
}

it('has an example for each role, and tests them all', () => {
  const files = readdirSync(import.meta.dirname).filter((name) => name.endsWith('.mjs'));
  expect(files.map((name) => name.replace('.mjs', '')).sort()).toEqual(Object.keys(EXAMPLES).sort());
  expect(new Set(Object.values(plugins).map(({ role }) => role))).toEqual(new Set(ROLES));
});

describe.each(Object.entries(EXAMPLES))('%s', (file, [poly, over, counter, stage]) => {
  const plugin = plugins[file];

  it('conforms', () => {
    // The splitter works on fractions, and is slow on the larger inputs.
    const inputs = plugin.role === 'extensionSplitter' ? 3 : 8;
    expect(checkStrategy(plugin, { inputs }).exercised).toBeGreaterThan(0);
  });

  it('shows its counter and its word products in a comparison', () => {
    const [mine, auto] = compare({
      factorizer: createFactorizer({ plugins: [plugin] }),
      inputs: [{ poly, over }],
      grid: { [plugin.role]: [plugin.name, 'auto'] },
      repetitions: 1,
      warmUpMs: 0,
      shortcuts: false,
    }).inputs[0].results;
    expect(mine.counts[counter]).toBeGreaterThan(0);
    expect(auto.counts).not.toHaveProperty([counter]);
    expect(Object.keys(mine.stagesWork)).toContain(stage);
    expect(mine.stagesWork[stage].wordProducts).toBeGreaterThan(0);
  });

  // The manual's test runs that command.
  it('uses only public entry points, and has a command in the manual', () => {
    const source = readFileSync(join(import.meta.dirname, `${file}.mjs`), 'utf8');
    const modules = [...source.matchAll(/(?:from |import\()'([^']*)'/g)].map(([, name]) => name);
    expect(modules.filter((name) => !/^polyfactor(\/toolkit|\/container)?$/.test(name))).toEqual([]);
    const manual = readFileSync(join(import.meta.dirname, '../docs/plugins.md'), 'utf8');
    expect(manual).toContain(`--plugin examples/${file}.mjs`);
  });
});

describe('kronecker', () => {
  it.each([
    ['-6*y*(x - 2*y)^2*(x + 3)', 'Z'],
    ['x^2 - y', 'Z'],
    ['a*(x + a*y)^3*(x*y + 1)', 'GF(9)'],
    ['(x + y + z)*(x*z + y + 1)', 'GF(2)'],
  ])('factors %s over %s by itself', (text, over) => {
    const { strategies } = runWith('kronecker-method', text, { over });
    expect(strategies.toSorted()).toEqual([over === 'Z' ? 'hensel' : 'finite-field', 'kronecker']);
  });

  it('falls back on the built-in method when the divisors are too many', () => {
    const { strategies, events } = runWith('kronecker-method', 'x^3 - y^3', {
      method: 'kronecker:divisors=2',
    });
    expect([strategies, events]).toEqual([expect.arrayContaining(['multivariate']), []]);
  });
});

it('niederreiter finds one null vector for each factor', () => {
  const { events } = runWith('niederreiter-factorer', 'x^26 - 1', { over: 'GF(3)' });
  expect(events.map(({ amount }) => amount)).toEqual([10]);
});

it('partial-products takes its first digit from a built-in lifter, and goes on after factors are dropped', () => {
  const options = { method: 'hensel:firstPrime=11,primes=1', earlyDetector: 'pairs' };
  const { strategies, events } = runWith('partial-products-lifter', `${WIDE}*(x - 10^9)`, options);
  expect(strategies).toEqual(['partial-products', 'quadratic-tree']);
  expect(events.at(-1).amount).toBeLessThan(events[0].amount);
});

it('deepening tests larger products as the precision grows', () => {
  const options = {
    method: 'hensel:firstPrime=101,primes=1',
    earlyDetector: 'deepening:share=1000',
    lifter: 'collins-encarnacion',
  };
  const text = '(x^4 + 10^60 + 1)*(x^4 + 10^60*x + 3)*(x^4 + 3^120)';
  const { events } = runWith('deepening-detector', text, options, 'subsets:tested');
  expect(events.slice(0, 8).map(({ size }) => size)).toEqual([1, 1, 2, 1, 2, 1, 2, 3]);
});

it('knapsack-values proves a Swinnerton-Dyer polynomial irreducible with no search of subsets', () => {
  const text = [2, 3, 5, 7].reduce(
    (f, p) => f.substitute('x', 'x + y').resultant(`y^2 - ${p}`, 'y'),
    parse('x'),
  );
  const types = runWith('values-recombiner', String(text), {}, '*').events.map(({ type }) => type);
  expect([types.includes('lattice:reduced'), types.includes('subsets:tested')]).toEqual([true, false]);
});
