import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, parse } from './index.js';
import { irreducibleTexts, monicPowers, smallIntegers } from './several-variables.fixture.js';

const ROOT_T = 'Q(t)[z]/(z^2 - t)';

/** The factors, checked against the known ones, and the reason of each restart. */
function restartsOn(factors, over, options = {}) {
  const factorizer = createFactorizer();
  const reasons = [];
  factorizer.events.on('restart', ({ reason }) => reasons.push(reason));
  const f = parse(factors.map((text) => `(${text})`).join('*'), { over });
  const known = factors.map((text) => ({
    factor: parse(text, { over, variables: f.variables }),
    multiplicity: 1,
  }));
  const result = factorizer.factor(f, options);
  expect(monicPowers(result.factors)).toEqual(monicPowers(known));
  expect(result.expand().equals(f)).toBe(true);
  return reasons.join('\n');
}

describe.each(['efactor', 'efactor:paper=true', 'norm'])('%s', (method) => {
  it.each([
    ['Q(t)[z]/(z^2 - t^3 + t)', 'x*y + 20*z*x - z/(t^2 - 1)', 'x*y - z*x/t + 21*z/(t^3 - t)'],
    ['Q(t)[z]/(z^2 - t^3)', 'x - z/t', 'x + z/t'],
    ['Q(t)[z]/(z^2 - 1/t^3)', 'x - t^2*z', 'x + t^2*z'],
    ['Q(t)[z]/(z^2 - 4*t - 1)', '2*x + 1 + z', '2*x + 1 - z'],
    ['Q(t)[z]/(t*z - 1)', 'x - z', 'x*y + t', 'y'],
    ['Q(s,t)[z,w]/(z^2 - s, w^2 - t)', 'x + z*y + w', 'x - z*y + w', 'x + z*y - w', 'x - z*y - w'],
    ['Q(t)[z]/(t*z^2 - 1)', 'x - z', 'x + z'],
    ['Q(t)[z]/(z^2 - (t - 1)^3)', '(t^3 - t^2 - t + 1)*x + z*t^2', '(t - 1)^2*x - z*t - z'],
    ['Q(t)[z]/(z^2 - t)', '(y + z)*x + t', '(y - z)*x + t'],
    // No image shows the denominator 2.
    ['Q(t)[z]/(z^2 - 8*t)', 'x + (t^2 + t)/2*z', 'x - (t^2 + t)/2*z'],
    ['Q(i)', 'x + i*y', 'x - i*y'],
    ['Q[a]/(a^2 - 45)', '6*x + (3 + a)*y + 6', '6*x + (3 - a)*y + 6'],
  ])('factors over %s', (over, ...factors) => {
    restartsOn(factors, over, { method });
  });

  it('finds multiplicities and contents', () => {
    const { factors } = factor('(y^2 - t)^2*(x*y + z)^3*(x + t)', { over: ROOT_T, method });
    expect(factors.map(({ multiplicity }) => multiplicity).sort()).toEqual([1, 2, 2, 3]);
  });
});

describe.each([false, true])('a restart of efactor with paper=%s', (paper) => {
  it.each([
    ['do not stay irreducible', ROOT_T, 'point=t=4', 'x - z', 'x + z + 1'],
    ['zero divisor', ROOT_T, 'point=t=7,prime=7', 'x - z', 'x + z + 1'],
    [
      'the same norm',
      ROOT_T,
      'point=t=6;y=1',
      '(y + z)*x^3 + t*y^2 + y^3*(x + x^2 + 1)',
      '(y - z)*x^3 + t + y^3*(x + x^2)',
    ],
    ['the bound on their degree doubles to 2', ROOT_T, 'degreeBound=1', 'x - z*t^5', 'x + t + 1'],
    ['their bound squares to 2^20', ROOT_T, 'coefficientBits=10', 'x - 3^50*z', 'x + t + 1'],
    ['lack terms', ROOT_T, 'prime=1009', 'x + 1009*t*z + 1', 'x + t + 2'],
    ['do not lift', 'Q(t)[z]/(z^2 - t - 1)', 'point=t=1', 'x^2 - t'],
    // Example 7: the image splits, and modulo 17 so does the polynomial.
    [
      'the point or the prime is unlucky',
      'Q(t)[z]/(z^2 - t - 1)',
      'point=t=1,prime=17',
      'x^2 + 17*(t - 1)*z*x - t^2',
    ],
  ])('says "%s"', (reason, over, parameters, ...factors) => {
    expect(restartsOn(factors, over, { method: `efactor:paper=${paper},${parameters}` })).toContain(reason);
  });

  it('is not needed at a random point', () => {
    // Trager's algorithm has restarts of its own.
    const options = { method: `efactor:paper=${paper}`, extensionSplitter: 'belabas' };
    expect(restartsOn(['x - z*t^5', 'x + t + 1'], ROOT_T, options)).toBe('');
  });
});

describe('extensions of GF(q)(t)', () => {
  it.each([
    ['GF(3)(t)[z]/(z^2 - t)', 'x - z', 'x + z', 'x^3 - z'],
    ['GF(2)(t)[z]/(z^2 + z + t)', 'x + z*y', 'x + z*y + y'],
    ['GF(4)(t)[z]/(z^3 - t)', 'x + z', 'x + a*z', 'x + a^2*z'],
  ])('factors over %s', (over, ...factors) => {
    restartsOn(factors, over);
  });
});

it('refuses a quotient that is no field', () => {
  expect(() => factor('x^2 + t', { over: 'Q(t)[z]/(z^2 - t^2)' })).toThrow(
    expect.objectContaining({ code: 'not-a-field' }),
  );
});

describe('random products', () => {
  const runs = Number(process.env.RUNS ?? 1);
  const sumOf = (names) =>
    fc
      .tuple(smallIntegers, smallIntegers, fc.constantFrom(...names))
      .map(([a, b, name]) => `(${a} + ${b}*${name})`);

  it.each([
    ['Q(t)[z]/(t*z^2 - z - 3)', 'z', 't', 't*z'],
    ['Q[a]/(3*a^2 - 2*a + 7)', 'a'],
    ['Q(s,t)[z]/(2*z^2 - s*t)', 'z', 's', 't'],
    ['Q(t)[z,w]/(z^2 - 2, t*w^2 - z - 1)', 'z', 'w', 't'],
  ])('come back over %s, under each strategy', (over, ...names) => {
    const options = fc.record({
      method: fc.constantFrom('efactor', 'efactor:paper=true'),
      leadingCoeffDistributor: fc.constantFrom('javadi-monagan', 'javadi-monagan', 'impose'),
      multivariateLifter: fc.constantFrom('eez', 'sparse'),
      extensionSplitter: fc.constantFrom('trager', 'charpoly', 'belabas'),
    });
    const pair = fc.tuple(
      irreducibleTexts(['x', 'y'], sumOf(names)),
      irreducibleTexts(['x', 'y'], sumOf(names)),
    );
    const property = fc.property(pair, options, (factors, chosen) => void restartsOn(factors, over, chosen));
    fc.assert(property, { seed: 6, numRuns: 5 * runs, endOnFailure: true });
  });

  it.each([
    ['Q(t)[z]/(t*z^2 - z - 3)', 'z', 't'],
    ['Q[a]/(2*a^3 - 3)', 'a', 'a^2'],
  ])('have the same factors by both methods over %s', (over, ...names) => {
    const c = sumOf(names);
    const one = fc
      .tuple(c, c, fc.constantFrom('x', 'x*y', 'x^2', `${names[0]}*x`))
      .map(([a, b, lead]) => `(${lead} + ${a}*y + ${b})`);
    const property = fc.property(
      fc.array(one, { minLength: 2, maxLength: 4 }),
      fc.boolean(),
      (factors, repeats) => {
        const text = (repeats ? [factors[0], ...factors.slice(0, 3)] : factors).join('*');
        expect(String(factor(text, { over, method: 'efactor' }))).toBe(
          String(factor(text, { over, method: 'norm' })),
        );
      },
    );
    fc.assert(property, { seed: 6, numRuns: 8 * runs, endOnFailure: true });
  });
});

it.each([
  ['trager', 'Q[a]/(123456789123456789*a^6 + a + 3)', '(x + a)*(x + a^2)'],
  ['belabas', 'Q[a]/(123456789123456789*a^6 + a + 3)', '(x + a)*(x + 10^100*a^2)'],
  ['belabas', 'Q[a]/(7*a^6 + a + 3)', '(x + a)*(x + a^2)'],
])('auto takes %s over %s for %s', (expected, over, text) => {
  const factorizer = createFactorizer();
  const strategies = [];
  factorizer.events.on('stage:start', ({ strategy }) => strategies.push(strategy));
  expect(factorizer.factor(factorizer.parse(text, { over })).factors).toHaveLength(2);
  expect(strategies.filter((name) => ['trager', 'belabas'].includes(name))).toEqual([expected]);
});

it.each([
  ['Q[a]/(a^6 + 108)', '((x + a)^6 + 108)*(x^16 + 1)', [1, 1, 1, 1, 1, 1, 16]],
  [
    'Q[a]/(a^8 - a^4 + 1)',
    '(x^18 - a)*((x + a)^8 - (x + a)^4 + 1)*(x^13 - 1)',
    [...Array(9).fill(1), 12, 18],
  ],
])('belabas reads on when false factors agree in their first power sums, over %s', (over, text, degrees) => {
  const { factors } = factor(text, { over, extensionSplitter: 'belabas', timeoutMs: 20_000 });
  expect(factors.map(({ factor }) => factor.totalDegree)).toEqual(degrees);
});
