import { describe, expect, it } from 'vitest';
import { DEFAULT_LIMITS, type Limits } from './limits.js';
import { parse } from './parse.js';
import { expectRefusal } from './refusal.fixture.js';

const nested = (depth: number): string => `${'(1 + '.repeat(depth)}x${')'.repeat(depth)}`;

describe('the default limits', () => {
  it.each([
    ['x^1000000000000 - 1', 2],
    ['(x + 1)^(10^400)', 8],
    ['x^600000*x^600000', 11],
    ['(x+y+z+w+1)^5000', 12],
    ['(x + 1)^900000', 8],
    ['x - 9^9^9^9', 8],
    ['(x + y + z)^200*(x - y + 2*z)^200', 1],
  ])('refuse %s', (text, column) => {
    expectRefusal(() => parse(text), 'limit', column);
  });

  it('refuse deep brackets and towers of exponents, but not long runs of signs', () => {
    expectRefusal(() => parse(`${'('.repeat(20_000)}x${')'.repeat(20_000)}`), 'limit', 501);
    expectRefusal(() => parse(`x${'^1'.repeat(20_000)}`), 'limit', 1002);
    expect(parse(nested(DEFAULT_LIMITS.nesting)).toString()).toBe('x + 500');
    expect(parse(`${'-'.repeat(20_001)}x`).toString()).toBe('-x');
  });

  it('admit (x - y - z)^500', () => {
    expect(parse('(x - y - z)^500').termCount).toBe((501 * 502) / 2);
  });
});

describe('a limit', () => {
  it.each<[keyof Limits, number, string]>([
    ['textLength', 5, 'x + 1'],
    ['nesting', 3, '((x^2))'],
    ['degree', 6, '(x^2 + 1)^3'],
    ['terms', 10, '(x + y + z)^3'],
    ['terms', 9, '(x^9 - 1)/(x - 1)'],
    ['coefficientBits', 100, '2^100'],
    ['expandedBytes', 156, 'x^2 + x + 1'],
    ['multiplications', 6, '(x + y)*(a + b + c)'],
  ])('on %s of %i just admits %s', (name, value, text) => {
    expect(parse(text, { limits: { [name]: value } }).equals(parse(text))).toBe(true);
    expect(() => parse(text, { limits: { [name]: value - 1 } })).toThrow(
      `the limit "${name}" is ${value - 1}`,
    );
  });

  it('can be raised as far as the engine goes', () => {
    const limits = { degree: Infinity, nesting: Infinity };
    expect(parse('x^4000000000', { limits }).totalDegree).toBe(4e9);
    expectRefusal(() => parse('x^5000000000', { limits }), 'limit', 2);
    expectRefusal(() => parse(nested(50_000), { limits }), 'limit', 1);
  });

  it('must be a known name with a number', () => {
    expect(() => parse('x', { limits: { textLength: NaN } })).toThrow(RangeError);
    expect(() => parse('x', { limits: { degre: 5 } as Partial<Limits> })).toThrow('no limit "degre"');
  });
});
