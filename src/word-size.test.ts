import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, parse } from './index.js';

const methodsOf = (text, options) => factor(parse(text, { over: options?.over }), options).strategies.method;

function productsIn(names, degree, size) {
  const term = fc
    .tuple(fc.integer({ min: -size, max: size }), fc.array(fc.constantFrom(...names), { maxLength: degree }))
    .map(([c, letters]) => [`(${c})`, ...letters].join('*'));
  const sum = fc.array(term, { minLength: 1, maxLength: 5 }).map((terms) => `(${terms.join(' + ')})`);
  const power = fc.tuple(sum, fc.constantFrom(1, 1, 1, 1, 1, 1, 2, 3)).map((pair) => pair.join('^'));
  return fc.array(power, { minLength: 1, maxLength: 4 }).map((powers) => powers.join('*'));
}

describe('the method word-size', () => {
  it.each([
    ['Z', 'x', 6, 9],
    ['Z', 'x', 3, 3000],
    ['Q', 'xy', 3, 4],
    ['Z', 'xyz', 2, 2],
    ['Z', 'stuvwxyz', 2, 9],
    ['Q(i)', 'iix', 5, 3],
    ['Q[a]/(a^2 - 5)', 'axy', 3, 4],
    ['Q[a]/(a^3 + a^2 - 2*a + 8)', 'ax', 4, 3],
    ['Q[a]/(a^4 + 1)', 'ax', 5, 1],
    ['GF(2)', 'x', 20, 1],
    ['GF(2)', 'x', 60, 1],
    ['GF(2)', 'xy', 4, 1],
    ['GF(3)', 'xyz', 3, 1],
    ['GF(5)', 'xy', 5, 2],
    ['GF(65537)', 'x', 9, 40000],
    ['GF(2^31 - 1)', 'x', 9, 2 ** 30],
    ['GF(2^31 - 1)', 'xyz', 3, 2 ** 30],
  ])(
    'agrees with the general methods over %s in %s, to degree %i and size %i',
    (over, names, degree, size) => {
      let alone = 0;
      const check = (text, seed) => {
        const f = parse(over === 'Q' ? `${text}/6` : text, { over });
        fc.pre(!f.isConstant());
        const result = factor(f, { seed });
        expect(result.toString()).toBe(factor(f, { shortcuts: false }).toString());
        if (result.strategies.method.join() === 'word-size') alone++;
      };
      fc.assert(fc.property(productsIn([...names], degree, size), fc.nat(), check), { numRuns: 40 });
      expect(alone).toBeGreaterThan(5);
    },
  );

  it.each([
    ['x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576', 1],
    ['x^4 + y^4', 1],
    ['(x^2 + y^2)*(x^2 - 2*y^2)*(x^2 + 2*y^2)', 3],
    ['x^3 + y^3 + z^3 - 3*x*y*z', 2],
    ['x^12 - 1', 6],
  ])('joins the factors that %s has only modulo the prime', (text, count) => {
    expect(factor(parse(text))).toMatchObject({
      factors: { length: count },
      strategies: { method: ['word-size'] },
    });
  });

  it.each([
    ['x^2 - x - 1', 'Q(sqrt(5))', '(x - 1/2*sqrt5 - 1/2)*(x + 1/2*sqrt5 - 1/2)'],
    ['x^4 + y^4', 'Q(i)', '(x^2 - i*y^2)*(x^2 + i*y^2)'],
    ['x^4 - 10*x^2 + 1', 'Q(i)', 'x^4 - 10*x^2 + 1'],
    ['(3*x + i)^2/7', 'Q(i)', '9/7*(x + 1/3*i)^2'],
  ])('factors %s over %s', (text, over, expected) => {
    const result = factor(parse(text, { over }));
    expect(result.toString()).toBe(factor(expected, { over, shortcuts: false }).toString());
    expect(result.strategies.method).toEqual(['word-size']);
  });

  it.each([63, 64, 65, 96])('agrees over GF(2) at degree %i, where a word of bits ends', (degree) => {
    const check = (bits) => {
      const f = parse([`x^${degree}`, ...bits.map((bit, k) => `${bit}*x^${k}`)].join(' + '), {
        over: 'GF(2)',
      });
      expect(factor(f).toString()).toBe(factor(f, { modularFactorer: 'berlekamp' }).toString());
    };
    fc.assert(fc.property(fc.array(fc.nat(1), { minLength: degree, maxLength: degree }), check), {
      numRuns: 10,
    });
  });

  it('hands a repeated factor in several variables to a general method', () => {
    const result = factor(parse('(x + y + 1)^2*(x - y)'));
    expect(result.toString()).toBe('(x - y)*(x + y + 1)^2');
    expect(result.strategies.method).toEqual(['word-size', 'multivariate']);
  });

  it('gives way to a named strategy, to advice, and to shortcuts: false', () => {
    expect(methodsOf('x^4 + 4')).toEqual(['word-size']);
    expect(methodsOf('x^4 + 4', { lifter: 'auto' })).toEqual(['word-size']);
    expect(methodsOf('x^4 + 4', { lifter: 'quadratic' })).toEqual(['hensel']);
    expect(methodsOf('x^4 + 4', { shortcuts: false })).toEqual(['hensel']);
    const adviser = { name: 'adviser', strategies: [], auto: { lifter: () => 'quadratic' } };
    expect(createFactorizer({ plugins: [adviser] }).factor('x^4 + 4').strategies.lifter).toEqual([
      'quadratic',
    ]);
  });

  it('sends its events', () => {
    const [factorizer, events] = [createFactorizer(), []];
    factorizer.events.on('*', ({ type, degree }) => events.push(`${type} ${degree ?? ''}`.trim()));
    factorizer.factor('x^5 + 4*x');
    expect(events).toEqual([
      'stage:start 5',
      'stage:start 4',
      'prime:tried',
      'prime:chosen',
      'factor:found 1',
      'factor:found 2',
      'factor:found 2',
      'stage:end',
      'stage:end',
    ]);
  });
});
