import { describe, expect, it } from 'vitest';
import type { ErrorCode } from '../errors.js';
import { primeField } from '../algebra/rings/prime-field.js';
import { describeField } from './field-description.js';
import { type ExtensionBuilder, parseField } from './field.js';
import { Limiter } from './limits.js';
import { parse } from './parse.js';
import { expectRefusal } from './refusal.fixture.js';
import { Source } from './source.js';

describe('a field string', () => {
  it.each([
    ['Z', 'Z'],
    ['ZZ', 'Z'],
    [' QQ ', 'Q'],
    ['GF(2)', 'GF(2)'],
    ['GF(7^1)', 'GF(7)'],
    ['GF(2^255 - 19)', `GF(${2n ** 255n - 19n})`],
  ])('%j names %s', (text, name) => {
    expect(parseField(text).name).toBe(name);
  });

  it.each([
    ['GF(9)', 'GF(3)', 2, [], [], []],
    ['GF(2^12)(t)', 'GF(2)', 12, ['t'], [], []],
    ['Q(i)', 'Q', 1, [], ['i'], ['i^2 + 1']],
    ['Q(sqrt(2), t, sqrt(-3))', 'Q', 1, ['t'], ['sqrt2', 'sqrtm3'], ['sqrt2^2 - 2', 'sqrtm3^2 + 3']],
    ['Q(s,t)[z1,z2]/(z1^2-1/t, z2^3-(z1+s))', 'Q', 1, ['s', 't'], ['z1', 'z2'], ['z1^2-1/t', 'z2^3-(z1+s)']],
  ])('%s is taken apart', (text, name, degree, parameters, generators, relations) => {
    const description = describeField(new Limiter(new Source(text, 'field')));
    expect(description).toMatchObject({ base: { name }, degree, parameters, generators, relations });
    expectRefusal(() => parseField(text), 'unsupported', 1);
  });

  it.each<[string, ErrorCode, number]>([
    ['', 'syntax', 1],
    ['R', 'unsupported', 1],
    ['GF(7', 'syntax', 5],
    ['GF(p)', 'syntax', 4],
    ['Q(t,t)', 'syntax', 5],
    ['Q[a]/(a^2 - b)', 'syntax', 13],
    ['Q[a]/(a^2 -)', 'syntax', 12],
    ['GF(15)', 'not-a-field', 4],
    ['GF(36)', 'not-a-field', 4],
    ['GF(1)', 'not-a-field', 4],
    ['GF(-7)', 'not-a-field', 4],
    ['GF(7/2)', 'not-a-field', 4],
    ['Z(t)', 'not-a-field', 1],
    ['Q[x]', 'not-a-field', 5],
    ['GF(2^100000 - 1)', 'limit', 4],
  ])('%j is refused as %s at column %i', (text, code, column) => {
    expectRefusal(() => parseField(text), code, column);
  });

  it('is built by the caller when it has generators, which then read as constants', () => {
    const buildExtension: ExtensionBuilder = ({ generators }) =>
      Object.assign(primeField(7), { symbols: new Map([[generators[0], 3n]]) });
    const options = { over: 'GF(7)[rt]/(rt - 3)', buildExtension };
    const f = parse('rt^2 x + 1/rt', options);
    expect([f.toString(), f.variables]).toEqual(['2*x + 5', ['x']]);
    expect(() => parse('rt', { ...options, variables: ['rt'] })).toThrow('both a variable');
  });
});
