import { Deadline } from '@polyfactor/core';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createFactorizer, factor, gcd, parse, parseField, squareFree } from './index.js';

afterEach(() => vi.restoreAllMocks());

/** A clock that gains a millisecond at each reading, so that nothing depends on the speed of the machine. */
function steppingClock() {
  let now = 0;
  vi.spyOn(performance, 'now').mockImplementation(() => now++);
}

// Without its deadline, each of these runs for minutes, and so fails by the runner's own limit.
describe('a deadline', () => {
  it.each([
    ['Z', 'x^900000 + x^7 + 1'],
    ['Z', '(1 + x + y + z + s)^60 + 1'],
    ['Q', '(x/3 + 1/7)^3000*(x + 2)^2000 + 1'],
    ['GF(2)', 'x^900000 + x^7 + 1'],
    ['GF(2^31 - 1)', 'x^900000 + x^7 + 1'],
    ['GF(2^4423 - 1)', 'x^300 + x + 1'],
    ['GF(3^9)', 'x^50000 + a*x + 1'],
    ['GF(3^5000)', 'x^50 + a*x + 1'],
    ['Q[a]/(a^1000 - a - 1)', 'x^40 - a*x - 1'],
    ['Q[a,b,c]/(a^10 - b*c - 1, b^10 - a*c - 2, c^10 - a*b - 3)', 'x^2 - a - b*c'],
    ['Q(r,s,t)[z]/(z^23 + r*z^2 + s*z + t)', 'x/(z^15 + r*z^2 + s + t)^3 + 1'],
    ['GF(701)(t)', '(x + t + 1)^2700 + x*t^7'],
    ['GF(5)(s,t)[z]/(z^125 - z - t*s)', 'x/(z^77 + s*z^9 + t^2)^3 + 1'],
  ])('ends a hard call over %s', (over, text) => {
    expect(() => factor(text, { over, timeoutMs: 150 })).toThrow(
      expect.objectContaining({ code: 'timeout' }),
    );
  });

  it('governs arithmetic that nobody told of it', () => {
    const over = parseField('Q(r,s,t)[z]/(z^7 + r*z^2 + s*z + t)');
    const element = parse('z^5 + r*z + s', { over }).leadingCoefficient;
    steppingClock();
    expect(() => new Deadline(20).govern(() => over.inverse(element))).toThrow('out of time');
  });

  it('stops a plugin that only does arithmetic', () => {
    const detect = ({ polynomial }) => {
      for (;;) polynomial.multiply(polynomial);
    };
    const factorizer = createFactorizer({ plugins: [{ role: 'earlyDetector', name: 'endless', detect }] });
    expect(() => factorizer.factor('x^4 + 4', { earlyDetector: 'endless', timeoutMs: 50 })).toThrow(
      'out of time',
    );
  });

  it('leaves a field sound wherever it strikes, and ends with its call', () => {
    for (const [field, text] of [
      ['Q[a]/(a^3 - 2)', '(x^3 - 2)^2*(x^2 + a)'],
      ['GF(3^5)', '(x^7 + a*x + 1)^2*(x^5 + a)'],
      ['Q(t)[z]/(z^2 - t)', '(x^2 - t*y^2)^2'],
      ['GF(5)(t)', '(x^4 - t^4)^2'],
    ]) {
      const over = parseField(field);
      const calls = [
        (options) => factor(text, options),
        (options) => squareFree(text, options),
        (options) => gcd(text, `x*${text}`, options),
      ];
      const expected = calls.map((call) => String(call({ over: field })));
      steppingClock();
      for (let timeoutMs = 0; timeoutMs < 400; timeoutMs += 1 + (timeoutMs >> 3)) {
        calls.forEach((call, i) => {
          try {
            expect(String(call({ over, timeoutMs }))).toBe(expected[i]);
          } catch (error) {
            expect(error).toMatchObject({ code: 'timeout' });
          }
        });
      }
      expect(calls.map((call) => String(call({ over })))).toEqual(expected);
    }
  });
});
