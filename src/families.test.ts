import { drawFamily, drawSuite, SUITE_NAMES } from 'polyfactor/bench';
import { createFactorizer } from 'polyfactor';
import { describe, expect, it } from 'vitest';

const factorizer = createFactorizer();

function member(selection, over = 'Z') {
  const ring = factorizer.parseField(over);
  return factorizer.parse(drawFamily(selection, { over: ring })[0].poly, { over: ring });
}

const degrees = (f) => factorizer.factor(f).factors.map(({ factor }) => factor.totalDegree);

describe('a family', () => {
  it('draws the same member for the same seed, whatever else is in the sweep', () => {
    const draw = (values, seed) =>
      drawFamily('random-product:factors=3,degree=4', { sweep: { parameter: 'bits', values }, seed });
    expect(draw([10, 20], 5)[1]).toEqual(draw([20], 5)[0]);
    expect(draw([20], 6)[0].poly).not.toBe(draw([20], 5)[0].poly);
  });

  it.each([
    ['swinnerton-dyer:primes=2', 'Z', 'x^4 - 10*x^2 + 1'],
    ['swinnerton-dyer:primes=1,shifts=2', 'Z', '(x^2 - 2)*((x + 1)^2 - 2)'],
    ['swinnerton-dyer:primes=2', 'GF(7)(t)', 'x^4 - (4*t + 6)*x^2 + 1'],
    ['chebyshev:degree=5', 'Z', '16*x^5 - 20*x^3 + 5*x'],
    ['fateman:variables=2,degree=2', 'Z', '((1 + x1 + x2)^2 + 1)*((1 + x1 + x2)^2 + 2)'],
    ['vandermonde:order=3', 'Z', '(x2 - x1)*(x3 - x1)*(x3 - x2)'],
    ['toeplitz:order=3', 'Z', 'x1^3 - 2*x1*x2^2 + 2*x2^2*x3 - x1*x3^2'],
    ['own-root', 'Q(t)[z]/(2*z^3 - z - t)', 'x^3 - x/2 - t/2'],
    ['circulant:order=3', 'Z', 'x1^3 + x2^3 + x3^3 - 3*x1*x2*x3'],
  ])('%s over %s is %s', (selection, over, expected) => {
    expect(member(selection, over).toString()).toBe(factorizer.parse(expected, { over }).toString());
  });

  it.each([
    ['random-product:factors=3,degree=4', 'Z', [4, 4, 4]],
    ['random-product:degree=3', 'Q(i)', [3, 3]],
    ['random-product:degree=3,height=4,monic=1', 'GF(101)(t)', [3, 3]],
    ['binomial:variables=2,degree=1,power=6', 'Z', [1, 1, 2, 2]],
    ['few-terms:factors=1,variables=1,terms=3,degree=1', 'GF(2)', [1]],
    ['subfield:degree=2', 'GF(49)', [1, 1]],
    ['power-product:degree=4,bits=20', 'Z', [4, 4, 4]],
    ['dense-product:degree=3', 'Z', [5, 5]],
    ['sparse-product:factors=3,degree=5', 'GF(32003)', [5, 5, 5]],
  ])('%s over %s has factors of degrees %j', (selection, over, expected) => {
    expect(degrees(member(selection, over))).toEqual(expected);
  });
});

describe('a suite', () => {
  it('depends on the seed, and not on which cases are selected', () => {
    const draw = (seed, only) => drawSuite('small', { factorizer, seed, only });
    const selected = draw(3, /GF\(7\)/);
    expect(selected).toMatchObject({ cases: draw(3).cases.slice(4, 6), skipped: 8 });
    expect(draw(4, /GF\(7\)/).cases[0].poly).not.toBe(selected.cases[0].poly);
  });

  it.each(SUITE_NAMES.filter((name) => !['large', 'structured', 'questions'].includes(name)))(
    '%s can be drawn, with distinct ids',
    (name) => {
      const { cases } = drawSuite(name, { factorizer });
      expect(new Set(cases.map(({ id }) => id)).size).toBe(cases.length);
      expect(cases.length).toBeGreaterThan(3);
    },
  );
});
