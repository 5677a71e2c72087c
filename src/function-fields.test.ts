import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, gcd, parse, parseField, squareFree } from './index.js';

const runs = Number(process.env.RUNS ?? 1);
const LIMIT = { timeoutMs: 20_000 };

/** Each field, with some of its elements other than 0. */
const SEPARABLE = [
  ['GF(2)(t)[z]/(z^2 + z + t^3)', 'z', 't', 'z + t'],
  ['GF(3)(t)[z,u]/(z^2 - t^3 - t, u^2 - t^2 - 1)', 'z', 'u', 't + u'],
  ['GF(5)(t)[z]/(z^5 - z - t)', 'z', 't', 'z^2 + 1'],
  ['GF(7)(s,t)[z]/(s^2*z^2 - t^3 - 1)', 'z', 's', 't + z'],
  ['GF(4)(t)[z]/(z^3 - t^2 - a)', 'z', 'a', 't + z'],
  ['GF(2305843009213693951)(t)[z]/(t*z^2 - z - t^2)', 'z', 't', 'z + 2'],
];
const INSEPARABLE = [
  ['GF(3)(t)[z]/(z^3 - t^2 - t)', 'z', 't', 'z + t'],
  ['GF(2)(s,t)[z,u]/(z^2 - s, u^2 - t)', 'z', 'u', 's + u'],
  ['GF(2)(t)[z,u]/(z^2 + z + t^3, u^2 + z)', 'z', 'u', 't + u'],
  ['GF(2)(s,t)[z]/(s*z^2 + t^3 + s^2)', 'z', 's', 't + z'],
  ['GF(4)(t)[z]/(z^2 + a*t)', 'z', 'a', 't + z'],
];
const RATIONAL = [
  ['Q(s,t)[z]/(z^3 + s*z + t)', 'z', 's', 't + z^2'],
  ['Q(t)[z,u]/(z^2 - t^3, t*u^2 - z - 1)', 'z', 'u', 't + u'],
];

/** Irreducible over any field: linear, or with a Newton polygon that is an indecomposable triangle. */
function irreducibles(elements) {
  const c = fc.constantFrom('1', ...elements);
  const monomials = fc.constantFrom(
    ['x', '0'],
    ['x', 'y'],
    ['x^2', 'y'],
    ['x*y', 'x'],
    ['x^2', 'y^3'],
    ['x*w', 'y'],
  );
  return fc.tuple(c, c, c, monomials).map(([a, b, d, [m, n]]) => `((${a})*${m} + (${b})*${n} + ${d})`);
}

const powersOf = ({ factors }) => factors.map((power) => `(${power.factor})^${power.multiplicity}`).sort();

describe.each([...SEPARABLE, ...INSEPARABLE, ...RATIONAL])('over %s', (name, ...elements) => {
  const over = parseField(name);
  const read = (text) => parse(text, { over, variables: ['x', 'y', 'w'] });
  const monic = (f) => f.scale(over.inverse(f.leadingCoefficient));
  const distinct = (length) =>
    fc.uniqueArray(irreducibles(elements).map(read), {
      minLength: length,
      maxLength: length,
      selector: (f) => String(monic(f)),
    });
  const check = (property) => fc.assert(property, { seed: 15, numRuns: 2 * runs, endOnFailure: true });

  it('products of irreducibles come back', () => {
    check(
      fc.property(distinct(2), fc.integer({ min: 1, max: 2 }), fc.boolean(), ([g, h], times, shortcuts) => {
        const f = g.power(times).multiply(h);
        const result = factor(f, { shortcuts, ...LIMIT });
        const factors = result.factors.map((power) => ({ ...power, factor: monic(power.factor) }));
        expect(powersOf({ factors })).toEqual([`(${monic(g)})^${times}`, `(${monic(h)})^1`].sort());
        expect(result.expand().equals(f)).toBe(true);
        if (times > 1) expect(powersOf(squareFree(f, { shortcuts, ...LIMIT }))).toEqual(powersOf(result));
      }),
    );
  });

  it('a common factor is the gcd', () => {
    check(
      fc.property(distinct(3), fc.boolean(), ([g, a, b], shortcuts) => {
        expect(String(gcd(g.multiply(a), g.multiply(b), { shortcuts, ...LIMIT }))).toBe(String(monic(g)));
      }),
    );
  });
});

it.each(SEPARABLE)('interpolation agrees with the norm over %s', (over, ...elements) => {
  const c = fc.constantFrom('0', '1', ...elements);
  const one = fc
    .tuple(fc.constantFrom('x', 'x^2'), c, c)
    .map(([lead, a, b]) => `(${lead} + (${a})*y + (${b})^2)`);
  const property = fc.property(one, one, (g, h) => {
    const f = parse(`${g}*${h}`, { over });
    expect(String(factor(f, { method: 'interpolation', shortcuts: false, ...LIMIT }))).toBe(
      String(factor(f, { method: 'norm', ...LIMIT })),
    );
  });
  fc.assert(property, { seed: 15, numRuns: 2 * runs, endOnFailure: true });
});

describe.each([true, false])('with shortcuts %s', (shortcuts) => {
  it.each([
    ['GF(3)(t)[z]/(z^3 - t)', 'x^6 - t^2', '(x + z)^3*(x + 2*z)^3'],
    ['GF(7)(t)[z]/(z^49 - t)', 'x^7 - t', '(x - z^7)^7'],
    ['Q(t)[z]/(z^2 - t^3)', '(z + 1)*(x^2 - t)', '(t*x + z)*(t*x - z)'],
    ['GF(3)(t)[z]/(z^3 - t)', 'x^9 - t', '(x^3 + 2*z)^3'],
    ['GF(2)(s,t)[z,u]/(z^2 + s, u^2 + t)', 'x^2 + s*y^2 + t', '(x + z*y + u)^2'],
    ['GF(2)(s,t)[z]/(z^2 + t)', '(x^2 + s)*(x^2 + t)', '(x + z)^2*(x^2 + s)'],
    ['GF(2)(t)[z]/(t*z^2 + 1)', 'x^2 + t', '(x + t*z)^2'],
    ['GF(2)(t)[z]/(z^2 + z + t^3)', 'x^2 + z + t^3', '(x + z)^2'],
    ['GF(2)(t)[z]/(z^2 + z + t^3)', 'x^4 + z + t^3', '(x^2 + z)^2'],
    ['GF(3)(t)[z]/(z^2 - t^3 - t)', '(z*x + t*y + 1)^3*(x^3 - t)', '(x^3 - t)*((t^2 + 1)*t*x + t*z*y + z)^3'],
    ['GF(3)(t)[z]/(z^2 - t^3)', 'x^2 - t', '(t*x + z)*(t*x - z)'],
    ['GF(3)(t)[z]/(z^3 - z - t^2)', 'x^3 - x - t^2', '(x - z)*(x - z - 1)*(x - z + 1)'],
    ['GF(5)(t)[z]/(z^2 - t^3 - t)', 'x^8 + z*x + t', 'x^8 + z*x + t'],
  ])('over %s, %s has the factors of %s', (over, text, product) => {
    const f = parse(text, { over });
    const expected = [...product.matchAll(/\(((?:[^()]|\([^()]*\))*)\)(?:\^(\d))?/g)].map(
      ([, base, times]) => [base, times],
    );
    const factors = (expected.length > 0 ? expected : [[product]]).map(([base, times]) => ({
      factor: parse(base, { over, variables: f.variables }),
      multiplicity: Number(times ?? 1),
    }));
    const result = factor(f, { shortcuts, ...LIMIT });
    expect(powersOf(result)).toEqual(powersOf({ factors }));
    expect(result.expand().equals(f)).toBe(true);
  });
});

it.each([
  'GF(2)(t)[z,u]/(z^2 + t, u^2 + t)',
  'GF(2)(t)[z]/(z^2 + t^2)',
  'GF(3)(t)[z,u]/(z^3 - t, u^3 - t - 1)',
  'GF(3)(t)[z,u]/(z^3 - t, u^2 - z^2)',
])('%s is no field', (over) => {
  expect(() => parseField(over)).toThrow(expect.objectContaining({ code: 'not-a-field' }));
});

it.each([
  ['change-of-parameters', 'GF(5)(t)[z]/(z^5 - z - t)', 'x^2 + z*x + t'],
  ['degree-patterns', 'GF(5)(t)[z]/(z^2 - t^3 - t)', 'x^8 + z*x + t'],
])('the stage %s is a shortcut', (name, over, text) => {
  const ran = [true, false].map((shortcuts) => {
    const [factorizer, stages] = [createFactorizer({ shortcuts }), []];
    factorizer.events.on('stage:start', ({ stage }) => stages.push(stage));
    factorizer.factor(text, { over });
    return stages.includes(name);
  });
  expect(ran).toEqual([true, false]);
});
