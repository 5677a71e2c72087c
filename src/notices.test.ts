import { describe, expect, it } from 'vitest';
import { polyfactor } from './cli/command.fixture.js';
import { noticesOf } from './reading.fixture.js';

describe('a notice', () => {
  it.each([
    ['x^2 + 2*i*x - 1', '"i" is read as a variable'],
    ['x^2 + I', '"I" is read as a variable', 'GF(5)'],
    ['x^2 + I', '"I" is read as the imaginary unit'],
    ['x^2 - pi*x', '"pi" is read as a variable'],
    ['x^2 - 2*sqrt(2)*x + 2', 'the field Q[sqrt2]/(sqrt2^2 - 2)'],
    ['x - zeta_5', 'exp(2*pi*i/5)'],
    ['x^3 - 1', '"omega" is read as a free parameter', 'Q(omega)'],
    ['x^2 + 1', 'not as p-adic', 'Z_5'],
    ['x^2 + a', 'not taken from a Conway polynomial', 'GF(2^32)'],
    ['a^2 + b^2', '"a" is read as an element', 'GF(9)'],
    ['x^2 + alpha', '"alpha" is read as a variable, not as a generator', 'GF(9)'],
    ['x^2 - 1', '"x" is read as an element', 'Q[x]/(x^2 + 1)'],
    ['x^2 + 1 mod 5', 'the field GF(5)'],
    ['x^2 + 1 # mod 5', 'is taken for a comment'],
    ['ab - 1', 'the product a*b'],
    ['abcd - 1', '"abcd" is read as one name'],
    ['x^2 + 2*xy', '"xy" is read as one name'],
    ['x^2 + 2xi - 1', '"xi" is read as one name'],
    ['x2 - 1', 'not as "x^2"'],
    ['X^2 - x', 'different names'],
    ['x_1^2 - x1', 'different names'],
    ['1/2x + 1', '"(1/2)*x"'],
    ['x^1/2 + 1', 'only the 1 is the exponent'],
    ['x^2n - 1', 'only the number is the exponent'],
    ['x - 10L', 'times a variable'],
    ['x^2 + 1 [5]', 'a factor of the last term'],
    ['x^2 + 1 F_5', 'a factor of the last term'],
    ['$x_12 - 1$', 'lowers only one'],
    ['x^2^3', 'from the right'],
    ['x - 0.333', 'taken as exact'],
    ['x - 010', 'base 10'],
    ['x - 0x10', 'base 16'],
    ['x - 7//2', 'exact quotient'],
    ['x(1) - x(2)', 'an index'],
    ['x(2) - x', '"x*2"'],
    ['√2x - 1', 'not of the letters'],
    ['x^2 - 1\n-x + 1', 'part of the line before'],
    ['y = x^2', 'an equation'],
    ['E = m*c^2', 'the name of the polynomial'],
    ['sage: factor(x^2 - 1)\n(x - 1)*(x + 1)', 'skipped'],
  ])('says how %j is read', (text, part, over?: string) => {
    expect(noticesOf(text, { over })).toContainEqual(expect.stringContaining(part));
  });

  it.each([
    ['x^4 + 4'],
    ['x^2 + 2xy + y^2'],
    ['f = x1*x2 - 0.25*x3^2/4;'],
    ['a*b + d*e + h*i*j'],
    ['mass^2*rate - rate'],
    ['x^2 - a - 1', 'GF(9)'],
    ['x^2 + i + sqrt(2)', 'Q(i, sqrt(2))'],
  ])('is not given for %j', (text, over?: string) => {
    expect(noticesOf(text, { over })).toEqual([]);
  });

  it('is not given for a declared name', () => {
    expect(noticesOf('i*x2 + ab', { variables: ['i', 'x2', 'ab'] })).toEqual([]);
  });

  it('crosses from a worker', async () => {
    // The worker is a file of the bundle.
    const { factorAsync } = await import(new URL('../dist/index.js', import.meta.url).href);
    const notices = [];
    await factorAsync('x2 - 1', { onNotice: (notice) => notices.push(notice) });
    expect(notices).toEqual([{ message: '"x2" is read as one name, not as "x^2"' }]);
  });

  it("goes to the command's standard error", () => {
    expect(polyfactor(['factor', 'x^2 + 1 mod 5'])).toEqual({
      status: 0,
      stdout: '(x + 2)*(x + 3)\n',
      stderr: 'polyfactor: note: the text names the field GF(5)\n',
    });
  });
});
