import { describe, expect, it } from 'vitest';
import type { Product } from '../algebra/sparse/factored.js';
import { Q, rational, type Rational } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { parse } from './parse.js';
import { formatProduct, formatProductLatex } from './format-product.js';

function product(
  unit: Rational,
  factors: Record<string, number>,
  over: Ring<Rational> = Q,
): Product<Rational> {
  const powers = Object.entries(factors).map(([text, multiplicity]) => ({
    factor: parse(text, { over }),
    multiplicity,
  }));
  return { unit, factors: powers };
}

describe('a product', () => {
  it.each<[string, Rational, Record<string, number>]>([
    ['-2*x^3*(x - 1)^2*(x + 1)', rational(-2n), { x: 3, 'x-1': 2, 'x+1': 1 }],
    ['x^2 + 1', Q.one, { 'x^2+1': 1 }],
    ['-(x + 1)', rational(-1n), { 'x+1': 1 }],
    ['-x^2', rational(-1n), { x: 2 }],
    ['(x*y)^2', Q.one, { 'x*y': 2 }],
    ['1/4*(2*x + 1)', rational(1n, 4n), { '2x+1': 1 }],
    ['1', Q.one, {}],
    ['-1', rational(-1n), {}],
  ])('prints as %s, which reads back', (text, unit, factors) => {
    const value = product(unit, factors);
    expect(formatProduct(value, Q)).toBe(text);
    const expanded = value.factors.reduce(
      (f, g) => f.multiply(g.factor.power(g.multiplicity)),
      parse('1', { over: Q }),
    );
    expect(parse(text, { over: Q }).equals(expanded.scale(unit))).toBe(true);
  });

  it('prints in LaTeX with fractions, indices and Greek letters', () => {
    const value = product(rational(-1n, 2n), { x12: 10, 'alpha*mass - 2/3': 2 });
    expect(formatProductLatex(value, Q)).toBe(
      String.raw`-\frac{1}{2} x_{12}^{10} \left(\alpha \mathit{mass} - \frac{2}{3}\right)^{2}`,
    );
  });

  it('brackets the elements that print as sums', () => {
    const spellings = new Map([
      [2n, 'a + 1'],
      [3n, '-a + 1'],
      [4n, '-2*a'],
      [5n, '(t - 1)/(t + 1)'],
    ]);
    const format = (c: Rational) => spellings.get(c.numerator) ?? Q.format(c);
    const ring: Ring<Rational> = Object.assign(Object.create(Q), { name: 'K', format });
    const value = product(rational(3n), { 'x^5 + 2x^4 + 3x^3 + 4x^2 + 5x + 3': 1 }, ring);
    expect(formatProduct(value, ring)).toBe(
      '(-a + 1)*(x^5 + (a + 1)*x^4 + (-a + 1)*x^3 - 2*a*x^2 + (t - 1)/(t + 1)*x - a + 1)',
    );
  });
});
