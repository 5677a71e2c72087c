import { inspect } from 'node:util';
import { describe, expect, it } from 'vitest';
import {
  factor,
  gcd,
  parse,
  parseField,
  PolyfactorError,
  Polynomial,
  primeField,
  Q,
  rational,
  Z,
} from './index.js';

const TOWER = 'Q(t)[z]/(z^2 - t)';
const over = (field: string, text: string) => parse(text, { over: field });
const f = parse('x^2 - 1');
const g = parse('x^2*y + 3*x - y');
const withRing = (h: Polynomial) => `${h} over ${h.ring}`;

describe('operands', () => {
  it.each([
    [() => f.add(1), 'x^2 over Z'],
    [() => f.subtract(10n ** 20n), 'x^2 - 100000000000000000001 over Z'],
    [() => f.add('x/2 + x/2'), 'x^2 + x - 1 over Z'],
    [() => f.add(parse('x/2 + 1')), 'x^2 + 1/2*x over Q'],
    [() => f.scale(rational(1, 2)), '1/2*x^2 - 1/2 over Q'],
    [() => f.multiply({ numerator: 4n, denominator: -2n }), '-2*x^2 + 2 over Z'],
    [() => f.scale('y').power(2n), 'x^4*y^2 - 2*x^2*y^2 + y^2 over Z'],
    [() => f.add(over('GF(7)', '3')), 'x^2 + 2 over GF(7)'],
    [() => over('GF(7)', 'x').scale(-1n).add(rational(1, 2)), '6*x + 4 over GF(7)'],
    [() => parse('x', { variables: ['x', 'ab'] }).add('ab + c'), 'ab + c + x over Z'],
    [() => parse('x', { variables: ['y', 'x'] }).add('y'), 'y + x over Z'],
    [() => parse('x/2').multiply(2).withRing(Z), 'x over Z'],
    [() => parse('2x + 1').monic(), 'x + 1/2 over Q'],
    [() => f.divide(-1), '-x^2 + 1 over Z'],
    [() => parse('2x^2 + 1').remainder('2x'), '1 over Z'],
    [() => parse('x^1000000 + 1').quotient('x^500000 - 1'), 'x^500000 + 1 over Z'],
    [() => gcd(f, parse('x/2 + 1/2')), 'x + 1 over Q'],
    [() => gcd('x/2 + 1/2', f), 'x + 1 over Q'],
    [() => gcd(f.scale(2), '4x + 4'), '2*x + 2 over Z'],
    [() => Polynomial.fromCoefficients([-1, 0, 1]), 'x^2 - 1 over Z'],
    [() => Polynomial.fromCoefficients(Q, 't', [-1, '0.5', 2n]), '2*t^2 + 1/2*t - 1 over Q'],
    [() => Polynomial.fromCoefficients(primeField(7), 'x', [-1, 9n, 7]), '2*x + 6 over GF(7)'],
    [() => Polynomial.constant(Q, { numerator: 2n, denominator: 4n }), '1/2 over Q'],
  ])('give the right value in the right ring, %#', (compute, expected) => {
    expect(withRing(compute())).toBe(expected);
  });

  it.each([
    ['GF(9)', 'a', 'GF(3)'],
    ['GF(2^40)', 'a', 'GF(2)'],
    ['Q(i)', 'i', 'Q'],
    ['Q(s,t)', 's/t', 'Q'],
    ['GF(9)(t)', 'a/t', 'GF(3)'],
    [TOWER, 'z/t', 'Q(t)'],
  ])('work over %s with %s, and come in from %s', (field, c, below) => {
    const ring = parseField(field);
    const read = (text: string) => parse(text, { over: ring });
    const h = read(`x + ${c}`);
    const same = (a, text: string) => expect(String(a)).toBe(String(read(text)));
    same(h.multiply(`y - ${c}`).add(1), `(x + ${c})*(y - ${c}) + 1`);
    same(over(below, 'y + 1').multiply(h), `(y + 1)*(x + ${c})`);
    same(h.subtract(read(c).leadingCoefficient), 'x');
    same(h.subtract(h.coefficient(0)), 'x');
    same(Polynomial.fromCoefficients(ring, 'x', [h.coefficient(0), c, 1]), `x^2 + ${c}*x + ${c}`);
    same(f.evaluate(read(c)), `(${c})^2 - 1`);
    same(g.substitute({ y: h }), `(x^2 - 1)*(x + ${c}) + 3*x`);
    same(f.remainder(h), `(${c})^2 - 1`);
    same(h.multiply('x - y').multiply('x - 1').discriminant('x'), `((y + ${c})*(1 + ${c})*(y - 1))^2`);
    same(h.power(3).resultant('x^3 + y', 'x'), `(y - (${c})^3)^3`);
    expect([String(ring), inspect(ring), JSON.parse(JSON.stringify(ring))]).toEqual(
      new Array(3).fill(ring.name),
    );
  });

  it('are equal only over the same ring', () => {
    const x = parse('x');
    const others = [over('Q', 'x'), over('Q(i)', 'x'), 'x', over('GF(7)', 'x'), over('Q(x)', 'x'), 'x/2', 0];
    expect(others.map((other) => x.equals(other))).toEqual([false, false, true, false, false, false, false]);
  });
});

it('reads degrees, coefficients and values', () => {
  const x = Polynomial.variable(Z, 'x');
  expect([f.degree(), g.degree(), g.degree(x), g.degree('w'), parse('0').degree()]).toEqual([2, 3, 2, 0, -1]);
  expect([f.coefficients(), parse('5').coefficients(), parse('0').coefficients()]).toEqual([
    [-1n, 0n, 1n],
    [5n],
    [],
  ]);
  expect([0, 1, 2, 3, 'x^2', '1', 'y'].map((m) => f.coefficient(m))).toEqual([-1n, 0n, 1n, 0n, 1n, -1n, 0n]);
  expect([g.coefficients('x'), g.coefficient('y', 1)].map(String)).toEqual(['-y,3,y', 'x^2 - 1']);
  expect([f.derivative(), f.derivative('x', 2), g.derivative('w')].map(String)).toEqual(['2*x', '2', '0']);
  const points = [
    { y: 5, x: 2, w: 0 },
    [2, 5],
    new Map([
      [x, 2],
      ['y', 5],
    ]),
  ];
  expect([...points.map((point) => g.evaluate(point)), g.evaluate(2, 5)]).toEqual([21n, 21n, 21n, 21n]);
  expect([f.evaluate(0), parse('5').evaluate(3), parse('0').evaluate()]).toEqual([-1n, 5n, 0n]);
  expect(over('GF(7)', 'x^999999').substitute('x^1000').evaluate(3)).toBe(1n);
  expect(g.substitute({ x: 0 }).variables).toEqual(['y']);
});

it('prints through String, JSON and the console', () => {
  const values = [
    parse('x/2 - 1'),
    parse('y/2 - 1').toDense(),
    over('Q(x)', 'x*y').toDense(),
    Q.negate(rational(2, 4)),
  ];
  const texts = ['1/2*x - 1', '1/2*x - 1', 'x*x_', '-1/2'];
  expect([
    values.map(String),
    values.map((value) => inspect(value)),
    JSON.parse(JSON.stringify(values)),
  ]).toEqual([texts, texts, texts]);
  expect(inspect({ result: factor('x^2/2 - 1/2') })).toBe('{ result: 1/2*(x - 1)*(x + 1) }');
  expect('f = ' + f).toBe('f = x^2 - 1');
});

it('gives constants as JavaScript numbers', () => {
  const huge = 10n ** 400n;
  const values = [
    rational(-1, 3),
    rational(huge + 1n, 4n * huge),
    rational(0),
    parse('3/4'),
    f.discriminant(),
  ];
  expect(values.map(Number)).toEqual([-1 / 3, 0.25, 0, 0.75, 4]);
  expect(BigInt(parse('10^400'))).toBe(huge);
});

it.each([
  [() => f.add(0.5), 'not-a-polynomial', "write it as text, such as '1/3'"],
  [() => f.evaluate(2 ** 53), 'not-a-polynomial', 'past 2^53'],
  [() => rational(0.5), 'not-a-polynomial', 'not an integer'],
  [() => f.scale(NaN), 'not-a-polynomial', 'NaN'],
  [() => f.add(), 'not-a-polynomial', 'not undefined'],
  [() => f.add([1]), 'not-a-polynomial', 'not an array'],
  [() => f.add(factor(f)), 'not-a-polynomial', 'expand()'],
  [() => f.add(f, f), 'syntax', 'one operand'],
  [() => f.multiply(f, 'x'), 'syntax', 'one operand'],
  [() => f.add('1/x'), 'not-a-polynomial', 'denominator'],
  [() => f.add('sqrt(2)'), 'not-a-polynomial', 'adjoin it'],
  [() => f.power(-1), 'not-a-polynomial', 'whole number'],
  [() => f * 2, 'not-a-polynomial', 'in place of operators'],
  [() => f.pow(2), 'unsupported', 'use f.power(n)'],
  [() => over('Q(i)', 'x').scale({}), 'not-a-polynomial', 'not this object'],
  [
    () => over('GF(9)', 'x').add(over('GF(25)', 'a').leadingCoefficient),
    'not-a-polynomial',
    'an element of GF(3)',
  ],
  [() => over('GF(7)', 'x').add(rational(1, 7)), 'not-a-polynomial', '1/7 has no value in GF(7)'],
  [() => over('GF(7)', 'x').add(over('GF(5)', 'x')), 'ambiguous', 'over GF(7) and the other over GF(5)'],
  [() => over('GF(7)', 'x').add(parse('x/2')), 'ambiguous', 'the other over Q'],
  [() => over('GF(7)', 'x').withRing(Z), 'ambiguous', 'no natural map'],
  [() => over('Q(i)', 'x').add(parse('i')), 'ambiguous', 'i names both'],
  [() => over('Q(t)', 't*x').derivative('t'), 'ambiguous', 'not a variable'],
  [() => over(TOWER, 'z*x').evaluate({ x: 1, t: 2 }), 'ambiguous', 'not a variable'],
  [() => f.degree(0), 'syntax', 'name a variable'],
  [() => g.derivative(), 'ambiguous', "derivative('x')"],
  [() => g.coefficients(), 'ambiguous', "coefficients('x')"],
  [() => f.resultant('y'), 'ambiguous', "resultant(g, 'x')"],
  [() => f.discriminant('y'), 'syntax', 'y is not among the variables [x]'],
  [() => f.substitute({ X: 1 }), 'syntax', 'X is not among'],
  [() => f.substitute(new Set([1])), 'not-a-polynomial', 'not this object'],
  [() => f.coefficient('2x'), 'syntax', 'a product of variables'],
  [() => g.evaluate({ x: 1 }), 'ambiguous', 'no value for y'],
  [() => g.evaluate(1), 'ambiguous', 'several variables'],
  [() => f.evaluate(1, 2), 'ambiguous', '2 values'],
  [() => f.evaluate('i'), 'not-a-polynomial', 'i is not an element of Z'],
  [() => f.divide('x'), 'not-a-polynomial', 'leaves a remainder'],
  [() => f.divRem(0), 'zero', 'division by zero'],
  [() => f.divRem('x*y + 1', 'x'), 'not-a-polynomial', 'in a denominator'],
  [
    () =>
      parse('x')
        .power(2 ** 31)
        .coefficients(),
    'limit',
    'too high',
  ],
  [() => Polynomial.fromCoefficients(Z, 'x', ['1/2']), 'not-a-polynomial', '1/2 has no value in Z'],
  [() => Polynomial.fromCoefficients(Z, [1, 2]), 'syntax', 'write fromCoefficients'],
  [() => Polynomial.variable('x'), 'not-a-field', 'expected a ring'],
])('refuses misuse %#', (misuse, code, message) => {
  expect(misuse).toThrow(PolyfactorError);
  expect(misuse).toThrow(expect.objectContaining({ code, message: expect.stringContaining(message) }));
});
