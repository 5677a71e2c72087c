import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, gcd, parse, parseField, squareFree } from './index.js';
import {
  anyIntegers,
  irreducibleTexts,
  monicPowers,
  powersOf,
  smallIntegers,
} from './several-variables.fixture.js';

const NAMES = ['x', 'y', 'z', 'u', 'v', 'w'];
const LINEUPS = ['wang', 'kaltofen', 'impose'].flatMap((leadingCoeffDistributor) =>
  ['eez', 'sparse'].map((multivariateLifter) => ({ leadingCoeffDistributor, multivariateLifter })),
);

function expectRecovery(powers, over, variables, lineups, seed) {
  const f = parse(powers.map(([text, multiplicity]) => `${text}^${multiplicity}`).join('*'), {
    over,
    variables,
  });
  const expected = monicPowers(
    powers.map(([text, multiplicity]) => ({ factor: parse(text, { over, variables }), multiplicity })),
  );
  const results = lineups.map((lineup) => factor(f, { ...lineup, seed }));
  expect(results[0].expand().equals(f)).toBe(true);
  expect(monicPowers(results[0].factors)).toEqual(expected);
  for (const result of results) expect(result.toString()).toBe(results[0].toString());
  return results;
}

describe.each([
  ['Q', anyIntegers],
  ['GF(2)', smallIntegers],
  ['GF(3)', smallIntegers],
  ['GF(4)', fc.constantFrom('1', 'a', '(a + 1)')],
  ['GF(2^31 - 1)', anyIntegers],
])('over %s', (name, coefficient) => {
  const over = parseField(name);

  it.each([2, 3, 4, 5, 6])('every strategy recovers random products in %d variables', (count) => {
    const variables = NAMES.slice(0, count);
    fc.assert(
      fc.property(powersOf(irreducibleTexts(variables, coefficient)), fc.nat(), (powers, seed) => {
        expectRecovery(powers, over, variables, LINEUPS, seed);
      }),
      { numRuns: 3 },
    );
  });

  it('finds gcds and square-free parts', () => {
    const variables = NAMES.slice(0, 4);
    const text = irreducibleTexts(variables, coefficient);
    fc.assert(
      fc.property(text, text, text, (a, b, c) => {
        const read = (product) => parse(product, { over, variables });
        const monic = (product) => monicPowers([{ factor: read(product), multiplicity: 1 }]);
        fc.pre(new Set([a, b, c].flatMap(monic)).size === 3);
        expect(monic(gcd(read(`${a}*${b}*x`), read(`${a}^2*${c}*x*y^0`)).toString())).toEqual(
          monic(`${a}*x`),
        );
        const parts = squareFree(read(`${a}^3*${b}^2*${c}^2`)).factors;
        expect(monicPowers(parts)).toEqual(
          monicPowers([
            { factor: read(a), multiplicity: 3 },
            { factor: read(`${b}*${c}`), multiplicity: 2 },
          ]),
        );
      }),
      { numRuns: 3 },
    );
  });
});

it.each(LINEUPS)(
  '$leadingCoeffDistributor and $multivariateLifter both run, and lift long integers',
  (lineup) => {
    const factors = [
      '(6*y*z + 6)^2*x^3 + 10^40*y^3*z^3*x + y^4*z^4 + 1',
      '(y*z + 1)*(y + z)*x^3 - 3^70*y^5*z^5 + z',
    ];
    const [result] = expectRecovery(
      factors.map((text) => [`(${text})`, 1]),
      parseField('Q'),
      ['x', 'y', 'z'],
      [lineup],
      1,
    );
    expect(result.strategies.leadingCoeffDistributor).toContain(lineup.leadingCoeffDistributor);
    expect(result.strategies.multivariateLifter).toEqual([lineup.multivariateLifter]);
  },
);

it.each([
  ['-6*x^2*y + 6*y^3', 'Z', '-6*y*(x - y)*(x + y)'],
  ['x^2/4 - y^2/9', 'Q', '1/36*(3*x - 2*y)*(3*x + 2*y)'],
  ['x^3 + y^3 + z^3 + x*y*z', 'GF(2)', '(x + y + z)*(x^2 + x*y + x*z + y^2 + y*z + z^2)'],
  ['x^9 + y^3*z^6 + a', 'GF(9)', '(x^3 + y*z^2 + 2*a + 1)^3'],
  ['(x^3 + y)*(x + y^3)^3*(x + y)^4', 'GF(3)', '(x + y)^4*(x^3 + y)*(x + y^3)^3'],
  ['x^5 - t', 'GF(5)(t)', 'x^5 + 4*t'],
  ['x^2 - 1/t^2', 'Q(t)', '1/t^2*(t*x - 1)*(t*x + 1)'],
  ['(s*t - s)*(x^2 - t^2*y^2)/(2*t + 2)', 'Q(s,t)', '(s*t - s)/(2*t + 2)*(x - t*y)*(x + t*y)'],
  ['x^3 + t^3', 'GF(4)(t)', '(x + t)*(x + a*t)*(x + (a + 1)*t)'],
])('factors %s over %s', (text, over, expected) => {
  const result = factor(text, { over });
  expect(result.toString()).toBe(expected);
  expect(parse(expected, { over: result.ring.name }).equals(parse(text, { over }))).toBe(true);
});

it('proves irreducible a polynomial that splits on every plane parallel to two axes', () => {
  // The minimal polynomial of y·√z + y·√w. Over a finite field, one of z, w and z·w is always a square.
  for (const over of ['GF(3)', 'GF(32003)']) {
    expect(
      factor('x^4 - 2*y^2*(z + w)*x^2 + y^4*(z - w)^2', { over, shortcuts: false }).factors,
    ).toHaveLength(1);
  }
});

it('recovers from a point with extraneous factors', () => {
  const run = (text) => {
    const [factorizer, events] = [createFactorizer(), []];
    factorizer.events.on('*', (event) => events.push(event));
    return {
      result: factorizer.factor(text, { shortcuts: false }),
      of: (type) => events.filter((event) => event.type === type),
    };
  };
  const [value] = run('x^2 - y^3 - 2').of('point:tried')[0].point;
  const { result, of } = run(`x^2 - y^3 + ${value}^3 - 1`);
  expect(of('point:tried').map(({ factors }) => factors)).toEqual([2, 1]);
  expect(of('restart')).toHaveLength(1);
  expect(result.factors).toHaveLength(1);
});

describe.each(['GF(2)(t)', 'GF(3)(t)', 'GF(9)(t)', 'GF(32003)(t)'])('over %s', (name) => {
  const lifters = ['quadratic', 'quadratic-parallel', 'quadratic-tree', 'wang-linear', 'collins-encarnacion'];
  const lineups = lifters.flatMap((lifter) =>
    ['zassenhaus', 'knapsack'].map((recombiner) => ({ lifter, recombiner })),
  );
  const over = parseField(name);

  it('every lifter and recombiner recovers random products', () => {
    const texts = irreducibleTexts(
      ['x', 't'],
      name.includes('9') ? fc.constantFrom('1', 'a') : smallIntegers,
    ).filter((text) => !parse(text, { over }).isConstant());
    fc.assert(
      fc.property(
        powersOf(texts),
        fc.nat(),
        (powers, seed) => void expectRecovery(powers, over, ['x'], lineups, seed),
      ),
      { numRuns: 8 },
    );
  });
});

it.each(['zassenhaus', 'knapsack'])(
  '%s works at a place of higher degree when no other is good',
  (recombiner) => {
    const [factorizer, orders] = [createFactorizer({ recombiner }), []];
    factorizer.events.on('prime:chosen', ({ prime }) => orders.push(prime));
    const result = factorizer.factor('(x^3 + (t^4 + t)*x + t^5 + t^2)*(x^2 + (t^4 + t)^2*x + t^4 + t)', {
      over: 'GF(2)(t)',
    });
    expect(orders[0]).toBeGreaterThan(4);
    expect(result.factors.map(({ factor }) => factor.totalDegree)).toEqual([2, 3]);
    expect(result.strategies.recombiner).toEqual([recombiner]);
  },
);

it('offers a recombiner written for Z nothing else', () => {
  const mine = { role: 'recombiner', name: 'mine', recombine: () => expect.fail('it ran') };
  const result = createFactorizer({ plugins: [mine], recombiner: 'mine' }).factor('x^2 + x + t^2 + t', {
    over: 'GF(2)(t)',
  });
  expect(result.strategies.recombiner).toEqual(['knapsack']);
});
