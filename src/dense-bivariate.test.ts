import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, parse, parseField } from './index.js';

const method = 'dense-bivariate';
const isAlone = (result) => result.strategies.method.join() === method;

/** A dense polynomial whose exponents of x are multiples of `step`, from a list of coefficients. */
const denseFrom = (element) =>
  fc
    .tuple(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 1, max: 5 }), fc.constantFrom(1, 1, 2))
    .chain(([n, d, step]) =>
      fc
        .array(fc.noBias(fc.nat(2 ** 31)), { minLength: (n + 1) * (d + 1), maxLength: (n + 1) * (d + 1) })
        .map((list) =>
          list.map((c, k) => `${element(c)}*x^${step * (k % (n + 1))}*y^${Math.floor(k / (n + 1))}`),
        )
        .map((terms) => `(${terms.join(' + ')})`),
    );

describe('the method dense-bivariate', () => {
  it.each(['GF(2)', 'GF(3)', 'GF(13)', 'GF(32003)', 'GF(2^31 - 1)', 'GF(27)', 'GF(256)'])(
    'agrees with the general method over %s',
    (name) => {
      const over = parseField(name);
      const element = over.degree > 1 ? (c) => `a^${c % 255}` : String;
      let alone = 0;
      const check = (factors, seed) => {
        const f = parse(factors.join('*'), { over, variables: ['x', 'w', 'y'] });
        fc.pre(!f.isZero());
        const result = factor(f, { method, seed });
        expect(result.toString()).toBe(factor(f, { shortcuts: false }).toString());
        if (!f.isConstant() && isAlone(result)) alone++;
      };
      const products = fc.array(denseFrom(element), { minLength: 1, maxLength: 4 });
      fc.assert(fc.property(products, fc.nat(), check), { numRuns: 15 });
      expect(alone).toBeGreaterThan(2);
    },
  );

  it('proves irreducible a polynomial that splits into quadratics at every place', () => {
    const roots = parse('x - a - b - c');
    const norm = ['a', 'b', 'c'].reduce((f, v, i) => f.resultant(`${v}^2 - (y^3 + y + ${i + 1})`, v), roots);
    const f = parse(String(norm), { over: 'GF(10007)' });
    const factorizer = createFactorizer({ method });
    let degrees;
    factorizer.events.on('prime:chosen', (event) => (degrees = event.degrees));
    const result = factorizer.factor(f);
    expect(Math.max(...degrees)).toBeLessThanOrEqual(2);
    expect([result.factors.length, isAlone(result)]).toEqual([1, true]);
  });

  it('goes to an extension when no place of the field is good', () => {
    const factors = ['x^2 + x*y^2 + x*y + y^3 + y + 1', 'x^3 + x^2*y + x*y^2 + x*y + y^2 + y + 1'];
    const factorizer = createFactorizer({ method });
    let order;
    factorizer.events.on('prime:chosen', (event) => (order = event.prime));
    const result = factorizer.factor(parse(`(${factors.join(')*(')})`, { over: 'GF(2)' }));
    expect(result.factors.map(({ factor }) => String(factor)).sort()).toEqual(factors);
    expect([order, isAlone(result)]).toEqual([128, true]);
  });

  it.each([
    ['a repeated factor', '(x^2 + x*y + y^2 + 2)^2*(x*y + x + 3)', 'GF(101)'],
    ['a content', '(y^2 + 2)*(x^3 + x*y^2 + y + 1)*(x + y + 3)', 'GF(101)'],
    ['factors that only the extension has', 'x^2 - 3*(y^7 - y)^2', 'GF(7)'],
    ['a norm from the extension', 'x^2 - 2*(y^11 - y)^2 + 2*x*(y + 1) + (y + 1)^2', 'GF(11)'],
  ])('is right on %s', (_, text, over) => {
    const f = parse(text, { over });
    expect(factor(f, { method }).toString()).toBe(factor(f, { shortcuts: false }).toString());
  });

  it('gives way to a named strategy', () => {
    const f = parse('((x + y + 1)^13 + x)*((x - y + 2)^14 + y)', { over: 'GF(101)' });
    expect(isAlone(factor(f))).toBe(true);
    expect(factor(f, { recombiner: 'zassenhaus' }).strategies.method).toEqual(['bivariate']);
  });
});
