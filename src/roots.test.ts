import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, parse, parseField, Roots, roots } from './index.js';
import { FIELDS, productTexts } from './products.fixture.js';

const refusal = (code) => expect.objectContaining({ code });
const expanded = (text, over?) => parse(text, { over });
const product = (count, term) => Array.from({ length: count }, (_, i) => `(${term(i + 1)})`).join('*');

/** Each root with its multiplicity, from the linear factors. */
function byFactoring(f) {
  return factor(f)
    .factors.filter((power) => power.factor.totalDegree === 1)
    .map((power) => `${power.factor.monic().subtract('x').negate()} ${power.multiplicity}`)
    .sort();
}

function listed(result) {
  return result.roots.map(({ root, multiplicity }) => `${root} ${multiplicity}`).sort();
}

describe('roots', () => {
  it.each(FIELDS)('over %s vanish, and agree with the factors under any seed', (name, symbols, degree) => {
    const over = parseField(name);
    const property = (text, seed) => {
      const f = parse(text, { over });
      const found = roots(f, { seed, shortcuts: false });
      for (const { root } of found.roots) expect(String(f.evaluate(root))).toBe('0');
      expect(listed(found)).toEqual(byFactoring(f));
      expect(roots(f).toJSON().roots).toEqual(found.toJSON().roots);
      expect(roots(text, { over }).toString()).toBe(found.toString());
    };
    fc.assert(fc.property(productTexts(symbols, degree, 3), fc.nat(), property), { numRuns: 8 });
  });

  it.each([
    ['GF(1009)', `${product(60, (i) => `x - ${i ** 3}`)}*(x - 8)^2*(x^40 + x + 11)`],
    ['GF(40009)', product(120, (i) => `x + ${i ** 2}`)],
    ['GF(2305843009213693951)', product(40, (i) => `x + ${i ** 5}`)],
    ['GF(101)', 'x^300 - x^200 + x^100 - 1'],
    ['GF(2305843009213693951)', '(x^45 - 2^45)^2*(x^15 - 7)'],
    ['GF(3^8)', '(x^30 - a^30)*(x^15 + 1)'],
    ['GF(2^12)', 'x^63 + x^9 + x^2 + x'],
    ['Q', product(70, (i) => `${1 + (i % 3)}*x - ${6 * i + 1}`)],
    ['Q', '(3^90*x - 2^100)*(7*x + 10^60)*(5^40*x^30 + x + 3)'],
    ['Q', '(x - 1)*(x - 258)*(x - 2054)*(x^30 + 2)'],
    ['Q', '(27*x^3 + 8)^2*(x^6 - 64)*(x^24 - 3)'],
    ['Q(i)', '((2 + i)^30*x - 3^20*i)*x*(x^20 + i*x + 3)'],
    ['Q[a]/(a^2 - 45)', '(x^2 - x - 1)*(x^18 + a)'],
    ['Q[a]/(a^20 - a - 1)', '(x^20 - x - 1)*(2*x - a^3)'],
    ['Q(t)', '((t^2 - 1)*x - 10^20*t - 1)^2*x*(x^5 + t*x + 1)'],
    ['GF(9)(t)', '(t*x + a)*(x + t^9 + a*t)*(x^4 + t*x + 1)'],
    ['GF(2)(t)', '(x^2 + t)*(x^4 + t^4)'],
  ])('over %s of %s are those of its linear factors', (over, text) => {
    const f = expanded(text, over);
    expect(listed(roots(f))).toEqual(byFactoring(f));
    expect(roots(f).roots.length).toBeGreaterThan(0);
  });

  it.each([
    ['GF(7)', 'x^100002 - 2*x + 1', '1'],
    ['GF(30011)', '(x - 1)*(x - 2)^2*x^15004', '0 (multiplicity 15004), 1, 2 (multiplicity 2)'],
    ['Q', 'x^30001 - 2*x^30000 + x - 2', '2'],
    ['Q', 'x^100000 - 2^100000', '-2, 2'],
  ])('over %s of %s come without its factors', (over, text, expected) => {
    expect(roots(expanded(text, over)).toString()).toBe(expected);
  });

  it('are rational unless Z is named', () => {
    for (const input of ['4*x^3 - 3*x + 1', parse('4*x^3 - 3*x + 1')]) {
      expect(roots(input).toJSON()).toMatchObject({
        format: 1,
        over: 'Q',
        roots: [{ root: '-1' }, { root: '1/2', multiplicity: 2 }],
      });
      expect(roots(input, { over: 'Z' }).roots).toEqual([{ root: -1n, multiplicity: 1 }]);
    }
    expect(roots(expanded('(2*x - 1)*(x - 3)*(x^30 + 2)'), { over: 'Z' }).toString()).toBe('3');
  });

  it('are none for a constant, and are refused for zero and for several variables', () => {
    expect(roots('7').toString()).toBe('no roots in Q');
    expect(() => roots('0*(x + 1)')).toThrow(refusal('zero'));
    expect(() => roots('(x + 1)*(y + 1)')).toThrow(/parameters of the field, as in Q\(y\)/);
    expect(roots('y^2 - 4', { variables: ['x', 'y'] }).toString()).toBe('-2, 2');
  });

  it('print as LaTeX, and come back from JSON', () => {
    const result = roots('(2*x - z)^2*(x + 1)', { over: 'Q(t)[z]/(z^2 - t)' });
    expect(result.toLatex()).toContain('\\text{ (multiplicity 2)}');
    expect(Roots.fromJSON(JSON.parse(JSON.stringify(result)), createFactorizer()).toJSON()).toEqual(
      result.toJSON(),
    );
  });

  it.each([
    ['Q', 'lifter', 'wang-linear'],
    ['Q', 'recombiner', 'knapsack'],
    ['GF(1009)', 'modularFactorer', 'berlekamp'],
    ['Q(i)', 'extensionSplitter', 'trager'],
  ])('over %s are found by the %s that is named', (over, role, name) => {
    const result = roots(expanded('(x^2 - 4)*(x^2 + 1)*(x^2 + x + 5)', over), { [role]: name });
    expect(result.strategies[role]).toEqual([name]);
    expect(result.toString()).toBe(roots('(x^2 - 4)*(x^2 + 1)*(x^2 + x + 5)', { over }).toString());
  });

  it('keep a deadline, and report each root', () => {
    expect(() => roots('x^900000 + x^7 + 1', { over: 'GF(2^31 - 1)', timeoutMs: 100 })).toThrow(
      refusal('timeout'),
    );
    const factorizer = createFactorizer();
    const stages = [];
    factorizer.events.on('factor:found', ({ stage }) => stages.push(stage));
    factorizer.roots(expanded('(3*x - 1000)*(x + 5)*(x^30 + 2)'));
    expect(stages.filter((stage) => stage === 'root-lifting')).toHaveLength(2);
  });

  it("come from a plugin's method, and are checked", () => {
    const by = (members) =>
      createFactorizer({
        plugins: [{ role: 'method', name: 'mine', factor: (f) => factor(f), ...members }],
        method: 'mine',
      }).roots('x^3 - x^2', { over: 'GF(7)' });
    const claiming = (...pairs) => ({
      roots: () => pairs.map(([root, multiplicity]) => ({ root, multiplicity })),
    });
    expect(by({}).toString()).toBe('0 (multiplicity 2), 1');
    expect(by(claiming([1n, 1], [0n, 2])).strategies).toEqual({ method: ['mine'] });
    expect(() => by(claiming([2n, 1]))).toThrow('does not vanish');
    expect(() => by(claiming([1n, 1]))).toThrow('a missing root');
    expect(() => by(claiming([1n, 1], [0n, 1]))).toThrow('a wrong multiplicity');
  });
});
