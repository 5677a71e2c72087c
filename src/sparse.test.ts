import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, gcd, parse, parseField, squareFree } from './index.js';

const NAMES = ['x', 'y', 'z', 'w'];
const GENERAL = { shortcuts: false };

/** The result of a call, and the names of the shortcuts that it took. */
function heard(call, options = {}) {
  const [factorizer, steps] = [createFactorizer(options), new Set()];
  factorizer.events.on('*', (event) => {
    if (event.type === 'exponents:changed') steps.add(event.kind);
    if (event.type === 'irreducible:proved') steps.add(event.by);
    if (event.type === 'divisor:found' && event.stage === 'sparse-search') steps.add('search');
  });
  return { result: call(factorizer), steps };
}

const monomial = (exponents) => exponents.map((e, v) => `${NAMES[v]}^${e}`).join('*');
const vectors = (length, max) => fc.array(fc.nat(max), { minLength: length, maxLength: length });
const sums = (monomials, maxLength) =>
  fc
    .array(fc.tuple(fc.constantFrom(1, 1, -1, -1, 5, 4), monomials), { minLength: 2, maxLength })
    .map((terms) => `(${terms.map(([c, m]) => `(${c})*${m}`).join(' + ')})`);
const fewTerms = (count, degree) => sums(vectors(count, degree).map(monomial), 4);
const products = (texts) =>
  fc.tuple(texts, texts, fc.nat(4)).map(([a, b, k]) => (k === 0 ? `${a}^2*${b}` : `${a}*${b}`));

/** Small polynomials in some monomials, of which `substitution` gives the exponents. */
const composed = (substitution) =>
  substitution.chain((rows) => {
    const inner = vectors(rows.length, 2).map((powers) =>
      monomial(rows[0].map((_, v) => powers.reduce((sum, e, i) => sum + e * rows[i][v], 0))),
    );
    return fc.oneof(sums(inner, 5), products(sums(inner, 3)));
  });

const FAMILIES = {
  polytope: fc.oneof(sums(vectors(2, 12).map(monomial), 5), sums(vectors(3, 5).map(monomial), 5)),
  compressed: fc.oneof(
    composed(fc.tuple(fc.tuple(fc.integer({ min: 12, max: 15 }), fc.integer({ min: 1, max: 7 })))),
    composed(fc.tuple(fc.constantFrom([12, 1, 0], [13, 0, 2]), vectors(3, 3))),
  ),
  deflated: composed(fc.tuple(vectors(2, 12), vectors(2, 12))),
  ramification: composed(
    fc.tuple(fc.constantFrom([12, 0], [14, 0], [15, 0]), fc.constantFrom([0, 4], [0, 6])),
  ),
  search: products(sums(fc.noBias(fc.tuple(fc.nat(4), fc.nat(60))).map(monomial), 5)),
};
const RUNS = 12;

describe.each(['Q', 'GF(2)', 'GF(3)', 'GF(4)', 'GF(101)'])('over %s', (name) => {
  const over = parseField(name);

  it.each(Object.keys(FAMILIES))('the step "%s" agrees with the general route', (step) => {
    let taken = 0;
    fc.assert(
      fc.property(FAMILIES[step], (text) => {
        const f = parse(text, { over });
        fc.pre(f.termCount > 1);
        // With a method named, small inputs come this way too.
        const { result, steps } = heard((factorizer) => factorizer.factor(f), { method: 'multivariate' });
        fc.pre(steps.size > 0);
        taken += Number(steps.has(step));
        expect(result.toString()).toBe(factor(f, GENERAL).toString());
        expect(squareFree(f).toString()).toBe(squareFree(f, GENERAL).toString());
      }),
      { numRuns: RUNS, seed: 3 },
    );
    expect(taken).toBeGreaterThan(0);
  });

  it('sparse gcds agree with the general route', () => {
    const triples = [fewTerms(2, 40), fewTerms(3, 30), FAMILIES.deflated].map((t) => fc.tuple(t, t, t));
    fc.assert(
      fc.property(fc.oneof(...triples), (texts) => {
        const [a, b, c] = texts.map((text) => parse(text, { over, variables: NAMES }));
        const [f, g] = [a.multiply(c), b.multiply(c)];
        expect(gcd(f, g).toString()).toBe(gcd(f, g, GENERAL).toString());
      }),
      { numRuns: RUNS, seed: 3 },
    );
  });
});

it.each([
  ['Q', 'x^1000*y^1000 - w^998', 'compressed', [1000, 1000]],
  ['GF(32003)', 'x^1500 + y^1501 + 1', 'polytope', [1501]],
  ['GF(2)', 'x^257 + y^257 + w^257 + 1', 'ramification', [257]],
  ['GF(2)', 'x^514 + y^257 + w^1028 + 1', 'ramification', [1028]],
  ['Q(i)', 'x^600 + i*y^900 + 1', 'ramification', [900]],
  ['GF(3)', 'x^1000 + y^1000 + x*y + 1', 'capelli', [1000]],
  ['Q', '(x^900 + y^701 + 1)^2 - x^2*y^2', 'modelled', [900, 900]],
  ['Q(i)', '(x^500 + i*y^301 + x*y)*(x^401*y + y^300 + 2)', 'search', [402, 500]],
  [
    'GF(2)',
    '(x^5568*y^4432 + x^1339 + x^927*y^400 + y^1300)*(x^5833*y^4167 + x^2781 + y^2700)',
    'search',
    [10000, 10000],
  ],
  ['Q', '(x^900 + y^701 + x*y + 1)*(x^900 + y^701 + x*y + 2)', 'modelled', [900, 900]],
  // Each is irreducible once deflated.
  ['Q', 'x^400 + 4*y^400*z^4', 'compressed', [202, 202]],
  ['Q', 'x^404 + 4*(y^101 + 1)^4', 'deflated', [202, 202]],
  ['Q', 'x^900 + y^900 + 1 - 3*x^300*y^300', 'deflated', [300, 600]],
  ['Q', 'x^602 - (y^301 + 1)^2', 'deflated', [301, 301]],
])('over %s, factors %s by the step "%s"', (over, text, step, degrees) => {
  const f = parse(text, { over });
  const { result, steps } = heard((factorizer) => factorizer.factor(f));
  expect(result.factors.map(({ factor }) => factor.totalDegree)).toEqual(degrees);
  expect(result.expand().equals(f)).toBe(true);
  expect(steps).toContain(step);
});

it('takes no polytope or deflation for a proof where there is a monomial factor or a p-th power', () => {
  expect(factor(parse('x^101*y + x*y^100 + x*y')).toString()).toBe('x*y*(x^100 + y^99 + 1)');
  expect(factor('x^300 + y^600 + 1', { over: 'GF(3)' }).toString()).toBe('(x^100 + y^200 + 1)^3');
  expect(squareFree('x^300 + y^600 + 1', { over: 'GF(3)' }).toString()).toBe('(x^100 + y^200 + 1)^3');
});

it('finds factors with the same terms through a model, as the general route does', () => {
  const coefficients = fc.array(fc.integer({ min: 1, max: 50 }), { minLength: 4, maxLength: 4 });
  fc.assert(
    fc.property(fc.constantFrom(25, 27, 29, 31), coefficients, coefficients, (n, ...lists) => {
      const text = lists.map(([a, b, c, d]) => `(${a}*x^${n} + ${b}*y^7 + ${c}*x*y + ${d})`).join('*');
      const f = parse(text, { over: 'GF(32003)' });
      const { result, steps } = heard((factorizer) => factorizer.factor(f));
      expect(steps).toContain('modelled');
      expect(result.toString()).toBe(factor(f, GENERAL).toString());
    }),
    { numRuns: 8, seed: 3 },
  );
});

it('takes no step without shortcuts, and leaves the lift to a lifter that is named', () => {
  const f = parse('(x^3 + y^41 + 1)*(x^2*y + y^30 + 2)');
  expect(heard((factorizer) => factorizer.factor(f)).steps).toContain('search');
  expect(heard((factorizer) => factorizer.factor(f), GENERAL).steps.size).toBe(0);
  const { result, steps } = heard((factorizer) => factorizer.factor(f), { multivariateLifter: 'eez' });
  expect(steps).not.toContain('search');
  expect(result.strategies.multivariateLifter).toEqual(['eez']);
});
