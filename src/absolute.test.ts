import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  AbsoluteFactorization,
  createFactorizer,
  factor,
  factorAbsolute,
  type FactorOptions,
  Irreducibility,
  isIrreducible,
  parse,
  parseField,
} from './index.js';

/**
 * The unit times the norms of the factors is the input. Each norm is the resultant with the last equation of the factor's
 * field, and is irreducible, so that field is the least.
 */
function shapeOf(text: string, options: FactorOptions & { over?: string } = {}): number[][] {
  const over = parseField(options.over ?? 'Q');
  const { unit, factors } = factorAbsolute(text, options).toJSON();
  const norms = factors.map((entry) => {
    const g = parse(entry.factor, { over });
    expect(parseField(entry.over).name).toBe(entry.over);
    if (entry.conjugates === 1) return g.power(entry.multiplicity);
    const [, generator, relation] = /(\w+)\]\/\((?:.*, )?(.*)\)$/.exec(entry.over) ?? [];
    const equation = parse(relation, { over }).monic();
    expect(equation.totalDegree).toBe(entry.conjugates);
    const norm = equation.resultant(g, generator);
    expect(factor(norm).factors.map(({ multiplicity }) => multiplicity)).toEqual([1]);
    return norm.power(entry.multiplicity);
  });
  expect(norms.reduce((a, b) => a.multiply(b), parse(unit, { over })).equals(parse(text, { over }))).toBe(
    true,
  );
  return factors.map(({ conjugates, multiplicity }) => [conjugates, multiplicity]);
}

const normOf = (equation: string, g: string, over: string = 'Q'): string =>
  parse(equation, { over }).resultant(parse(g, { over }), 'w').toString();

describe('factorAbsolute', () => {
  it.each([
    ['x^2 + y^2 - 1', 'Q', [[1, 1]]],
    ['x^2*y^2 + 1', 'Q', [[2, 1]]],
    [
      '6*(2*x^4 + 1)^3*(3*x + 1)',
      'Q',
      [
        [1, 1],
        [4, 3],
      ],
    ],
    ['x^3 - 2*y^3', 'Q(i)', [[3, 1]]],
    ['t*x^6*z^3 + x^2*y^2*z + y^3', 'Q(t)', [[3, 1]]],
    ['(x^2 + y)^2 - i*(x*y + 3)^2', 'Q(i)', [[2, 1]]],
    ['x^4 + y^4 - i', 'Q(i)', [[1, 1]]],
    ['x^2 + x*y + y^2 + x + 1', 'GF(2)', [[2, 1]]],
    // It has no point over GF(2).
    ['x^4 + y^4 + x^2*y^2 + x^2*y + x*y^2 + x^2 + x*y + y^2 + 1', 'GF(2)', [[1, 1]]],
    ['(x^3 - a*y^3)^2', 'GF(4)', [[3, 2]]],
    ['x^6 + y^2', 'GF(3)', [[2, 1]]],
    ['t*(x^2 + y)^2 - (x*y + 1)^2', 'Q(t)', [[2, 1]]],
    ['t*x^2 + y^2', 'GF(3)(t)', [[2, 1]]],
    ['5', 'Q', []],
  ])('finds the classes of %s over %s', (text, over, shape) => {
    expect(shapeOf(text, { over })).toEqual(shape);
    expect(shapeOf(text, { over, shortcuts: false })).toEqual(shape);
  });

  it('recovers a random factor from its norm, over its least field, whatever the seed', () => {
    const fields = [
      ['Q', 'w^2 - 5', 2],
      ['Q', 'w^3 - w - 1', 3],
      ['Q(i)', 'w^2 - i - 2', 2],
      ['GF(2)', 'w^4 + w + 1', 4],
      ['GF(7)', 'w^3 - 2', 3],
    ] as const;
    const small = fc.integer({ min: -5, max: 5 });
    fc.assert(
      fc.property(
        fc.constantFrom(...fields),
        fc.tuple(small, small, small),
        ([over, equation, degree], [a, b, c]) => {
          // It has degree 1 in z, so it is absolutely irreducible, and its coefficients generate the field.
          const text = normOf(equation, `x^2 + (${a} + w)*x*y + (${b}*w + ${c})*y^2 + z + w*${c}`, over);
          expect(shapeOf(text, { over })).toEqual([[degree, 1]]);
          expect(String(factorAbsolute(text, { over, seed: 5 }))).toBe(
            String(factorAbsolute(text, { over })),
          );
        },
      ),
      { seed: 17, numRuns: 15 },
    );
  });

  it('gives the field a small equation, however large the coefficients', () => {
    const g = '(7*w^2 - 11*w + 40)*x^2 + (31*w - 17)*x*y + (5*w^2 + 23)*y^2 + (w^2 - 19*w)*x + 13*w + 29';
    expect(factorAbsolute(normOf('w^3 - 2', g)).factors[0].over).toMatch(/^Q\[a\]\/\(a\^3 [-+] 2\)$/);
    expect(factorAbsolute('x^2 + 72*y^2').factors[0].over).toBe('Q[a]/(a^2 + 2)');
  });

  it('is not misled by a prime at which the polynomial splits', () => {
    expect(shapeOf('(x^2 + y^2 + 1)*(x^2 - y^2 + 2) + 8209*8219*8221*x*y')).toEqual([[1, 1]]);
  });

  it('refuses what it cannot answer', () => {
    expect(() => factorAbsolute('0')).toThrow(/zero/);
    expect(() => factorAbsolute('x^3 + t*y^3', { over: 'GF(3)(t)' })).toThrow(/inseparable/);
    expect(() => factorAbsolute('x^5 - 2*y^5', { limits: { fieldDegree: 4 } })).toThrow(/fieldDegree/);
  });

  it('prints with a name that the input does not use, and comes back from its JSON', () => {
    const result = factorAbsolute('3*(a^2 + b^2)^2*(a + 1)');
    expect(result.toString()).toBe('3\na + 1\n(a - c*b)^2, one of 2 conjugates over Q[c]/(c^2 + 1)');
    expect(result.toLatex()).toBe(
      '3 \\left(a + 1\\right) \\operatorname{N}_{\\mathbb{Q}[c]/\\left(c^{2} + 1\\right)}\\left(a - c b\\right)^{2}',
    );
    expect(AbsoluteFactorization.fromJSON(result.toJSON(), createFactorizer()).toJSON()).toEqual(
      result.toJSON(),
    );
  });
});

describe('isIrreducible over the algebraic closure', () => {
  it.each([
    ['x^2 + y^2', 'Q', false, 'conjugates'],
    ['x^2 - y^2', 'Q', false, 'factor'],
    ['x^2 + 1', 'Q', false, 'one-variable'],
    ['x + y', 'Q', true, 'linear'],
    ['x^2 + y^2 - 1', 'Q', true, 'absolute'],
    ['x^2 + y^2 + 1', 'GF(3)', true, 'absolute'],
  ])('judges %s over %s', (text, over, irreducible, kind) => {
    const json = isIrreducible(text, { over, absolute: true }).toJSON();
    expect(json).toMatchObject({ absolute: true, irreducible, reason: { kind } });
    expect(Irreducibility.fromJSON(json, createFactorizer()).toJSON()).toEqual(json);
  });

  it('names a prime and a point that can be checked', () => {
    const text = 'x^4 + 3*x*y^2 + y^4 + 7';
    const { reason } = isIrreducible(text, { absolute: true });
    if (reason.kind !== 'absolute' || !reason.points) throw new Error(`the reason is ${reason.kind}`);
    const [image, [{ values, equation }]] = [parse(text, { over: `GF(${reason.prime})` }), reason.points];
    expect(factor(image).factors).toHaveLength(1);
    const { factors } = factor(image.substitute(values));
    expect(factors.find((power) => power.factor.equals(equation))?.multiplicity).toBe(1);
  });
});
