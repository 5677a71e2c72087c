import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Deadline } from '../deadline.js';
import { type ErrorCode, PolyfactorError } from '../errors.js';
import { polynomials, RINGS } from '../algebra/sparse/polynomial.fixture.js';
import { parse } from './parse.js';
import { expectRefusal } from './refusal.fixture.js';

describe.each(RINGS)('text over $name', (over) => {
  const any = polynomials(over, ['alpha', 'x', 'x2', 'x10'], 4, 8);

  it('reads back as the polynomial that was printed', () => {
    fc.assert(
      fc.property(any, (f) => {
        expect(parse(f.toString(), { over: over.name, variables: f.variables }).terms()).toEqual(f.terms());
        expect(parse(f.toString(), { over }).equals(f)).toBe(true);
      }),
    );
  });

  it('multiplies and divides as polynomials do', () => {
    fc.assert(
      fc.property(any, any, (f, g) => {
        fc.pre(!g.isZero());
        expect(parse(`(${f})(${g})^2`, { over }).equals(f.multiply(g).multiply(g))).toBe(true);
        expect(parse(`(${f.multiply(g)})/(${g})`, { over }).equals(f)).toBe(true);
      }),
      { numRuns: 30 },
    );
  });
});

describe('parse', () => {
  it.each([
    ['x**4 - 1', 'x^4 - 1'],
    ['-x^2 + 2^2', '-x^2 + 4'],
    ['x^2^3', 'x^8'],
    ['x^(2*3 - 4/2) * -+-2', '2*x^4'],
    ['2^-1*x - (-1)^(10^30 + 1)', '1/2*x + 1'],
    ['x/2/3*4', '2/3*x'],
    ['0.1*x^2 - .40', '1/10*x^2 - 2/5'],
    ['2(x+1)(x-1) + 3 x^2', '5*x^2 - 2'],
    ['x(x + 1)', 'x^2 + x'],
    ['1/2x + 2xy^2', '2*x*y^2 + 1/2*x'],
    ['x^2y', 'x^2*y'],
    ['2mu + eta', 'eta + 2*mu'],
    ['mass^2*rate - ab', '-ab + mass^2*rate'],
    ['(x^3 - y^3)/(x - y)', 'x^2 + x*y + y^2'],
    ['(x + 1)^0 + 0^0', '2'],
    ['\ufeffx -\r\n x', '0'],
    ['constructor*__proto__ + toString', '__proto__*constructor + toString'],
  ])('reads %j as %s', (text, expanded) => {
    expect(parse(text).toString()).toBe(expanded);
  });

  it('chooses Q only when the expansion has a fraction', () => {
    expect(['x/2', 'x/2 + 0.5x', 'x'].map((text) => parse(text).ring.name)).toEqual(['Q', 'Z', 'Z']);
    expect(parse('(2x + 4)/2', { over: 'Z' }).toString()).toBe('x + 2');
    expectRefusal(() => parse('x^2 - 1/4', { over: 'Z' }), 'not-a-polynomial', 8);
  });

  it('reduces coefficients modulo p, but not exponents', () => {
    expect(parse('x^(7 + 1) - 1/2 + 3^(6^100)', { over: 'GF(7)' }).toString()).toBe('x^8 + 4');
    expect(parse('(x + y + z)^(7^7)', { over: 'GF(7)' }).toString()).toBe('x^823543 + y^823543 + z^823543');
    expectRefusal(() => parse('x^2 - 1/7', { over: 'GF(7)' }), 'not-a-polynomial', 8);
  });

  it('orders variables naturally, or as they are declared', () => {
    expect(parse('y + x10 + x2 + x').variables).toEqual(['x', 'x2', 'x10', 'y']);
    expect(parse('x + 2xy + y', { variables: ['y', 'xy', 'x'] }).toString()).toBe('y + 2*xy + x');
    expectRefusal(() => parse('x + 2xz', { variables: ['x'] }), 'syntax', 7);
  });

  it.each<[string, ErrorCode, number, number?]>([
    ['  \n', 'syntax', 1],
    ['(x+1*(x-2)', 'syntax', 1],
    ['x + 1)', 'syntax', 6],
    ['x^2 +', 'syntax', 6],
    ['x +\n  * y', 'syntax', 3, 2],
    ['()', 'syntax', 2],
    ['2 3', 'syntax', 3],
    ['1.2.3', 'syntax', 4],
    ['1,000*x', 'syntax', 2],
    ['x + 3!', 'syntax', 6],
    ['x^2 + 2*xy + y^2', 'ambiguous', 9],
    ['3x2y', 'ambiguous', 2],
    ['x + 3x2', 'ambiguous', 6],
    ['2e-3', 'ambiguous', 2],
    ['e - 2.5e-3', 'ambiguous', 8],
    ['x^2/2x', 'ambiguous', 6],
    ['6/2(1 + 2)', 'ambiguous', 4],
    ['x - 1\nx + 1', 'ambiguous', 1, 2],
    ['factor x^2 - 1', 'ambiguous', 1],
    ['1 + lnx', 'ambiguous', 5],
    ['sin(x)^2 - 1', 'not-a-polynomial', 1],
    ['1 + cos x', 'not-a-polynomial', 5],
    ['x + f(x)', 'not-a-polynomial', 5],
    ['sqrt(x)', 'not-a-polynomial', 1],
    ['x^-1', 'not-a-polynomial', 3],
    ['x^(1/2)', 'not-a-polynomial', 4],
    ['x^0.5', 'not-a-polynomial', 3],
    ['2^x', 'not-a-polynomial', 3],
    ['1/x', 'not-a-polynomial', 2],
    ['(x^2 + 1)/(x + 1)', 'not-a-polynomial', 10],
    ['x/(y - y)', 'not-a-polynomial', 2],
    ['0^-1', 'not-a-polynomial', 2],
  ])('refuses %j as %s at column %i', (text, code, column, line) => {
    expectRefusal(() => parse(text), code, column, line);
  });

  it('reads a long sum, bare or in brackets, and finds a fault at its end', () => {
    const sum = Array.from({ length: 30_000 }, (_, i) => `${i + 1}*x^${i}`).join(' + ');
    const f = parse(sum);
    expect([f.termCount, f.leadingCoefficient]).toEqual([30_000, 30_000n]);
    expect(parse(`-(1 - (${sum})) + 1`).equals(f)).toBe(true);
    expectRefusal(() => parse(`2*(${sum} 7)`), 'syntax', sum.length + 5);
  });

  it('stops at its deadline', () => {
    expect(() => parse('(x + y + 1)^300', { deadline: new Deadline(0) })).toThrow('out of time');
  });

  it('gives any string of tokens an answer or a refusal with a position', () => {
    const tokens = fc.constantFrom(...'x y xy 0 1 2 1.5 + - * / ^ ( ) ( ) e'.split(' '), ' ');
    const limits = { degree: 50, coefficientBits: 1000 };
    fc.assert(
      fc.property(fc.array(tokens), fc.constantFrom('Z', 'Q', 'GF(2)'), (pieces, over) => {
        try {
          return parse(pieces.join(''), { over, limits }).ring.name === over;
        } catch (error) {
          return error instanceof PolyfactorError && error.position !== undefined;
        }
      }),
      { numRuns: 3000 },
    );
  });
});
