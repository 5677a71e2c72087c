import { countWork } from '@polyfactor/bench';
import { withArithmetic } from '@polyfactor/core';
import { describe, expect, it } from 'vitest';
import { polyfactor } from './cli/command.fixture.js';
import { factor, parse, parseField } from './index.js';

describe('classical arithmetic', () => {
  it.each([
    ['Z', '(x^30 + 3^900*x + 1)*(x^30 - 5^700*x^7 + 2)'],
    ['GF(2)', 'x^3500 + x^17 + x + 1'],
    ['GF(2^31 - 1)', 'x^300 + x + 5'],
    ['GF(2^127 - 1)', 'x^70 + x + 5'],
    ['GF(3^12)', 'x^40 + a*x + 1'],
    ['GF(5)(t)', '(x^9 + t^20*x + 1)*(x^8 + t^7*x^3 + t)'],
  ])('gives the same answer over %s', (over, text) => {
    expect(factor(text, { over, arithmetic: 'classical' }).toString()).toBe(
      factor(text, { over }).toString(),
    );
  });

  it.each(['GF(2)', 'GF(2^31 - 1)', 'GF(2^127 - 1)'])('takes quadratic work over %s', (over) => {
    const { polynomials } = parseField(over);
    const length = over === 'GF(2)' ? 20_000 : 600;
    const growth = (arithmetic) => {
      const [short, long] = [length, 4 * length].map((n) => {
        const f = polynomials.fromIntegers(Array(n).fill(-1));
        const { result, work } = countWork(() =>
          withArithmetic(arithmetic, () => f.multiply(f.shift(1)).divRem(f)),
        );
        expect(result.quotient.equals(f.shift(1))).toBe(true);
        return work.wordProducts;
      });
      return long / short;
    };
    expect(growth('classical')).toBeGreaterThan(14);
    expect(growth('fast')).toBeLessThan(growth('classical') - 1);
  });

  it('ends with the call', () => {
    const f = parse('(x + 1)^600', { over: 'GF(2^31 - 1)' }).toDense();
    const work = () => countWork(() => (factor('x^4 + 4'), f.multiply(f))).work.wordProducts;
    const afterClassical = countWork(() => (factor('x^4 + 4', { arithmetic: 'classical' }), f.multiply(f)));
    expect(afterClassical.work.wordProducts).toBe(work());
  });

  it('is a flag', () => {
    expect(polyfactor(['factor', 'x^2 - 1', '--arithmetic', 'classical']).stdout).toBe('(x - 1)*(x + 1)\n');
    expect(() => factor('x', { arithmetic: 'slow' })).toThrow('arithmetic must be "fast" or "classical"');
  });
});
