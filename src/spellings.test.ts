import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factor, parse, parseField, PolyfactorError } from './index.js';

const raw = String.raw;

function refusalOf(read) {
  try {
    return String(read());
  } catch (error) {
    return `${error.code} at ${error.position?.line}:${error.position?.column}`;
  }
}

describe('a polynomial', () => {
  it.each([
    ['sage: f = x^3 - 8  # a cubic', 'x^3 - 8'],
    [">>> Poly(x**2 - Rational(1, 4), x, domain='QQ')", 'x^2 - 1/4'],
    ['Eq(x**2, S(1)/4)', 'x^2 - 1/4'],
    ['1.0e-2*x**2 - 1e2', 'x^2/100 - 100'],
    ['> f := x[1]^2 - x[2]*x[1]:', 'x_1^2 - x_2*x_1'],
    ['f := factor(x^2 - .25); // from Magma', 'x^2 - 1/4'],
    ['/* two\nlines */ $.1^2 - 10\\\n00', 'x_1^2 - 1000'],
    [raw`%3 = x^2 - 1 \\ a comment`, 'x^2 - 1'],
    ['poly f = x^2 - y;', 'x^2 - y'],
    [raw`Out[2]= -1 + 2 x (1 + y) + \[Alpha] Subscript[z, 1] (* done *)`, '-1 + 2*x*(1 + y) + alpha*z_1'],
    ['p[x_] := Factor[x^2 - 1.5*^3]', 'x^2 - 1500'],
    ['x^2 == 5 x - 6', 'x^2 - 5*x + 6'],
    ['x = x^2', 'x - x^2'],
    ['a = 2ab', 'a - 2*a*b'],
    ['y = x^2', 'y - x^2'],
    ['p = alpha^2 - 1', 'alpha^2 - 1'],
    ['2·³√8 x', '4*x'],
    ['x = 5', 'x - 5'],
    ['p(x, y) = 3[x − 2(y + 1)]².', '3*(x - 2*(y + 1))^2'],
    ['x¹² − 4·x² + ½x', 'x^12 - 4*x^2 + x/2'],
    ['𝑥₁²𝑦 – αβ × 3 + xy₂', 'x_1^2*y - 3*alpha*beta + x*y_2'],
    ['x_1x_2 - 1', 'x_1*x_2 - 1'],
    [raw`$\frac{1}{4} x_{1}^{2} - x_2^{10}$`, 'x_1^2/4 - x_2^10'],
    [
      raw`\[ f(x) = \dfrac{x^2 - \frac12}{3} - 2\cdot xy \left( x + y \right). \]`,
      '(x^2 - 1/2)/3 - 2*x*y*(x + y)',
    ],
    [
      raw`\begin{align*} g &= \alpha_1 x^2_1y \\ % why${'\n'} &\quad + a_{1,2}\,\mathit{rate} \end{align*}`,
      'alpha_1*x_1^2*y + a_1_2*rate',
    ],
    [raw`x\frac{y}2 - \beta x`, 'x*y/2 - beta*x'],
    ['sqrt(9/4)*x + 8^(2/3)', '3/2*x + 4'],
  ])('reads %j', (typed, plain) => {
    const [f, g] = [parse(typed), parse(plain)];
    expect([String(f), f.ring.name]).toEqual([String(g), g.ring.name]);
  });

  it.each([
    ['x^2 + 2*sqrt(2)*x + sqrt(8)', 'x^2 + 2*sqrt2*x + 2*sqrt2', 'Q(sqrt(2))'],
    ['2^(1/2)*x - 2**(-3/2) + 1/Sqrt[2]', 'sqrt2*x + sqrt2/4', 'Q(sqrt(2))'],
    ['sqrt(6)*x + sqrt(3) + √2 x^2', 'sqrt2*x^2 + sqrt2*sqrt3*x + sqrt3', 'Q(sqrt(2), sqrt(3))'],
    ['sqrt(6)*x + sqrt(2/3)', 'sqrt6*x + sqrt6/3', 'Q(sqrt(6))'],
    ['sqrt(6)*x^2 + sqrt(10)*x + sqrt(15)', 'sqrt6*x^2 + sqrt10*x + sqrt6*sqrt10/2', 'Q(sqrt(6), sqrt(10))'],
    ['x^2 + 2*I*x + sqrt(-4)', 'x^2 + 2*i*x + 2*i', 'Q(i)'],
    ['sqrt(-2)*sqrt(-3)*x + sqrt(6)', '-sqrt6*x + sqrt6', 'Q(sqrt(-2), sqrt(-3))'],
    [raw`x - \sqrt[3]{4} + \sqrt[3]{2}`, 'x - root3_2^2 + root3_2', 'Q(cbrt(2))'],
    ['x*2^(1/4) + sqrt(2)', 'root4_2*x + root4_2^2', 'Q(root4(2))'],
    ['sqrt(1000003^2*5)*x + sqrt(5)', '1000003*sqrt5*x + sqrt5', 'Q(sqrt(5))'],
    ['Mod(1, 7)*x^2 + Mod(5, 7)', 'x^2 + 5', 'GF(7)'],
  ])('finds the field of %j', (typed, plain, over) => {
    const [f, g] = [parse(typed), parse(plain, { over })];
    expect([String(f), f.ring.name]).toEqual([String(g), g.ring.name]);
    expect(String(parse(typed, { over }))).toBe(String(g));
  });

  it('reads its own answer back, radicals and all', () => {
    const answer = factor('x^2 - 2*sqrt(3)*x + 1 + 0*sqrt(2)');
    expect([answer.factors.length, String(factor(String(answer)))]).toEqual([2, String(answer)]);
  });

  it('takes I and a name before = for variables where they are declared', () => {
    expect(String(parse('V = I*R', { variables: ['V', 'I', 'R'] }))).toBe('V - I*R');
  });

  it.each([
    ['x² − sin(x)', 'not-a-polynomial at 1:6'],
    [raw`$x + \sin x$`, 'not-a-polynomial at 1:6'],
    [raw`\frac{1}{x}`, 'not-a-polynomial at 1:8'],
    [raw`x + \cdots + 1`, 'syntax at 1:5'],
    ['$x^12$', 'ambiguous at 1:3'],
    ['2½x', 'ambiguous at 1:1'],
    [raw`2\frac{1}{2}x`, 'ambiguous at 1:1'],
    ['x^2 -\n- 1', 'ambiguous at 1:5'],
    ['x2 - 5x + 6', 'ambiguous at 1:1'],
    ['x = y = x + 1', 'syntax at 1:7'],
    ['x^ = 2x', 'syntax at 1:4'],
    ['x^2 <= 1', 'syntax at 1:5'],
    ['(x^2 - 1)//(x - 1)', 'syntax at 1:11'],
    ['x^2 % 7', 'syntax at 1:5'],
    ['x /* open', 'syntax at 1:3'],
    ['I^2*R - V', 'ambiguous at 1:1'],
    ['x - (-8)^(1/3)', 'ambiguous at 1:5'],
    ['x - sqrt(1 + sqrt(2))', 'unsupported at 1:5'],
    ['Mod(1, 7)*x + Mod(1, 5)', 'ambiguous at 1:15'],
    ['# a comment\nx + * 1', 'syntax at 2:5'],
  ])('refuses %j', (typed, refusal) => {
    expect(refusalOf(() => parse(typed))).toBe(refusal);
  });

  it('refuses a huge power of parameters before it is expanded', () => {
    expect(refusalOf(() => parse('(s + t + 1)^100000*x', { over: 'Q(s,t)' }))).toBe('limit at 1:12');
    expect(parse('(s + t + 1)^50*x', { over: 'Q(s,t)' }).termCount).toBe(1);
  });

  it('refuses a radical that the given field does not name', () => {
    expect(refusalOf(() => parse('x - sqrt(3)', { over: 'Q(sqrt(2))' }))).toBe('not-a-polynomial at 1:5');
    expect(refusalOf(() => parse('x - sqrt(8)', { over: 'Q[sqrt2]/(sqrt2^2 - 3)' }))).toBe(
      'not-a-polynomial at 1:5',
    );
  });
});

describe('a field', () => {
  it.each([
    [
      'GF(7)',
      'F_7',
      'F7',
      '𝔽₇',
      raw`\mathbb{F}_{7}`,
      'Z/7Z',
      'ℤ/7ℤ',
      'Z/7',
      'Z/(7)',
      'Zmod(7)',
      'Integers(7)',
      'FiniteField(7)',
    ],
    ['GF(256)', 'F_{2^8}', 'GF(2, 8)', 'GF(2**8)', 'F_256'],
    ['Q', 'ℚ', raw`\mathbb{Q}`, 'Rationals()', 'Q(sqrt(4))'],
    ['Z', 'ℤ', 'Integers()'],
    ['Q(i)', 'QQ[I]', 'Q[i]', 'Q(sqrt(-1))', 'QuadraticField(-4)'],
    [
      'Q(sqrt(2), sqrt(3))',
      'Q(√8, √3)',
      'Q(sqrt(2), sqrt(3), sqrt(6))',
      'Q(sqrt2)(sqrt3)',
      raw`\mathbb{Q}(\sqrt{2}, \sqrt3)`,
    ],
    ['GF(5)(t)', 'F_5(t)'],
    ['Q(t)[z]/(z^2 - t)', 'Q(t)[z]/<z^2 - t>', 'ℚ(t)[z]/⟨z² − t⟩'],
  ])('has other names for %s', (plain, ...others) => {
    expect(others.map((text) => parseField(text).name)).toEqual(others.map(() => parseField(plain).name));
  });

  it('does not take the integers modulo 9 for GF(9)', () => {
    expect(['Z/9Z', 'RR'].map((text) => refusalOf(() => parseField(text)))).toEqual([
      'not-a-field at 1:1',
      'unsupported at 1:1',
    ]);
  });
});

describe('any string of pieces gets an answer or a typed error', () => {
  const limits = { degree: 50, coefficientBits: 1000, fieldDegree: 8, fieldBits: 64 };
  const check = (texts, read) => {
    const property = fc.property(texts, (text) => {
      try {
        read(text);
      } catch (error) {
        if (!(error instanceof PolyfactorError) || error.position?.offset > text.length) throw error;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 4000 * Number(process.env.RUNS ?? 1) });
  };
  const joined = (pieces, maxLength) =>
    fc.array(fc.constantFrom(...pieces.split(' '), ' ', '\n'), { maxLength }).map((list) => list.join(''));

  it('as a polynomial', () => {
    const pieces = raw`x y I e 0 1 2 -3 1.5 + - * / ^ ** ( ) (2) (0) (1/2) (1/0) [ ] { } = := ; , . _ $ \ \\ # % /* */ \frac \sqrt \alpha \left sqrt cbrt root0 root3 sqrt2 Mod( Mod(1,0) Mod(1,7) ² ⁻ ₁ ½ √ − α 𝑥 constructor`;
    check(fc.oneof(joined(pieces, 4), joined(pieces, 10), fc.string({ unit: 'binary' })), (text) =>
      parse(text, { limits }),
    );
  });

  it('as a field', () => {
    const starts = fc.constantFrom(
      '',
      'Q',
      'Q(',
      'Q(t)[a]/(',
      'Q[a]/<',
      'GF(',
      'GF(4)',
      'GF(2)(t)[a]/(',
      'Z/',
      'F_',
      'Q(sqrt(',
    );
    const pieces = raw`a a^2 t i 0 1 2 4 7 + - * / ^ ( ) [ ] < > { } , Z sqrt(2) sqrt(0) cbrt(-2) root1(3) \mathbb ²`;
    const texts = fc
      .tuple(starts, joined(pieces, 4), fc.constantFrom('', ')', '))', '>'))
      .map((parts) => parts.join(''));
    check(texts, (text) => parseField(text, { limits }));
  });
});
