import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factor, parse } from './index.js';

describe('a typed product', () => {
  it('is factored piece by piece', () => {
    expect(factor('(x + 1)^100000*(x^2 - 1)').toString()).toBe('(x - 1)*(x + 1)^100001');
    const binomials = Array.from({ length: 101 }, (_, i) => `(1 - u${i})`).join('*');
    expect(factor(binomials)).toMatchObject({ unit: -1n, factors: { length: 101 } });
  });

  it.each([undefined, 'Q', 'GF(3)', 'Q(i)', 'GF(5)(y)', 'Q(y)[i]/(i^2 - y)'])(
    'gives what its expansion gives, over %s',
    (over) => {
      const piece = fc.constantFrom(
        ...[
          'x',
          '2',
          '(1/2)',
          '(x/2 + 1)',
          '(2*x + 4)',
          '(x^2 + 1)',
          '(y - x)',
          '(x*y + i)',
          '(y + 1)',
          '(-x^2 + y^2)',
        ],
        ...[
          '(-(x + 1)*(x - 1))',
          '((x + 1)^2)',
          '(x + 1)/4',
          '((x^2 - 1)/(x + 1))',
          '(x + 1)^0',
          '(1 + 1)^-2',
          'x^2',
        ],
      );
      const power = fc
        .tuple(piece, fc.constantFrom(1, 1, 2, 3))
        .map(([base, n]) => (n > 1 ? `(${base})^${n}` : base));
      const check = (sign, powers) => {
        const text = sign + powers.join('*');
        const [typed, expanded] = [text, parse(text, { over })].map((input) =>
          factor(input, { over }).toJSON(),
        );
        expect({ ...typed, strategies: {} }).toEqual({ ...expanded, strategies: {} });
      };
      fc.assert(
        fc.property(fc.constantFrom('', '-'), fc.array(power, { minLength: 1, maxLength: 3 }), check),
        { numRuns: 25 },
      );
    },
  );

  it.each([
    ['(x + 1)*(x - x)', {}, 'zero'],
    ['(x + 1)^2*3', { over: 'GF(3)' }, 'zero'],
    ['(x + 1)*(x + 2)/2', { over: 'Z' }, 'not-a-polynomial'],
    ['(x + 1)/(x + 2)', {}, 'not-a-polynomial'],
    ['(x + 1)^-1', {}, 'not-a-polynomial'],
    ['((x + 1)^100000)^100000', {}, 'limit'],
    ['(2^1000*x + 2^1000)^100000', {}, 'limit'],
    ['(x + y + z + w + 1)^5000', { shortcuts: false }, 'limit'],
  ])('%s with %j is refused as %s', (text, options, code) => {
    expect(() => factor(text, options)).toThrow(expect.objectContaining({ code }));
  });

  it('may have long brackets, above the line and below', () => {
    const long = (text) => `(${text}${' + 0'.repeat(3000)})`;
    expect(factor(`${long('x^2 - 1')}*${long('x + 2')}/${long('x + 1')}`).toString()).toBe('(x - 1)*(x + 2)');
    expect(factor(`${long('2*x + 2')}^${long('2')}/${long('4')}`).toString()).toBe('(x + 1)^2');
  });

  it('is multiplied out for a strategy that is named', () => {
    expect(factor('(x + 1000)*(x - 2000)', { lifter: 'quadratic' }).strategies.lifter).toEqual(['quadratic']);
  });
});
