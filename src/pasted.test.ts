import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factor, parse, parseField, PolyfactorError } from './index.js';
import { meaning, reading } from './reading.fixture.js';

const raw = String.raw;
const GAUSS = 'Q[a]/(a^2 + 1)';
const W9 = 'GF(3)[w]/(w^2 + 2*w + 2)';

/** What is pasted, the polynomial in plain syntax, and its field. */
const PASTED = {
  'Python numerals': [
    ['x^2 + 0xAB*x + 0xC', 'x^2 + 171*x + 12', 'Z'],
    ['x^2 - 1_000_000', 'x^2 - 1000000', 'Z'],
    ['x**0b11 + 0o17*x**1_0 - 0X_f_f', 'x^3 + 15*x^10 - 255', 'Z'],
    ['1_0.2_5*x - 1e1_0 + 0xe1', '41/4*x - 10^10 + 225', 'Q'],
    ['x**2 + 2j*x - 1', 'x^2 + 2*i*x - 1', 'Q(i)'],
    ['x^2 + 0x + 0xy + 1', 'x^2 + 1', 'Z'],
    ['x_1^2 + 0x_1 + 0x_2 - 1', 'x_1^2 - 1', 'Z'],
    ['x^2 + 1 mod 0x1_0001', 'x^2 + 1', 'GF(65537)'],
  ],
  Sage: [
    ['R.<x,y> = GF(7)[]\nf = x^2 - 2*y^2\nf.factor()\n', 'x^2 - 2*y^2', 'GF(7)'],
    ['R.<x> = PolynomialRing(QQ); factor(x^2 - 1)', 'x^2 - 1', 'Q'],
    ['R.<x> = QQ[]\n-x^2 + 1', '1 - x^2', 'Q'],
    [
      "R = PolynomialRing(GF(5), 2, 'x', order='lex')\nR.inject_variables()\n(x0^2 - x1).factor()",
      'x0^2 - x1',
      'GF(5)',
    ],
    ["R = GF(5)['x,y']\nx, y = R.gens()\nprint(factor(x*y))", 'x*y', 'GF(5)'],
    ['x = polygen(GF(5)); (x^2 + 1).factor()', 'x^2 + 1', 'GF(5)'],
    ['R.<t> = QQ[]\nK.<a> = NumberField(t^2 + 1)\nS.<x> = K[]\nfactor(x^2 + a)', 'x^2 + a', GAUSS],
    ['R.<x> = QQ[]\nK.<a> = NumberField(x^2 + 1)\nfactor(x^2 + 1)', 'x^2 + 1', 'Q'],
    ['R.<x> = QQ[]\nK.<a> = NumberField(x^2 + 1)\nf = x^2 + 1\nf.change_ring(K).factor()', 'x^2 + 1', GAUSS],
    ['R.<x> = ZZ[]\nf = x^2 + 6\nS.<x> = GF(5)[]\nfactor(S(f))', 'x^2 + 1', 'GF(5)'],
    ['R.<x> = ZZ[]\nf = x^2 + 6\nS.<x> = GF(5)[]\nfactor(f)', 'x^2 + 6', 'Z'],
    ["var('x')\nGF(5)['x'](x^2 + 1).factor()", 'x^2 + 1', 'GF(5)'],
    ['R.<t> = QQ[]; K.<a> = R.quotient(t^2 + 1); S.<x> = K[]; x - a', 'x - a', GAUSS],
    [
      'K.<a,b> = NumberField([x^2 - 2, x^2 - 3]); R.<x> = K[]; x - a*b',
      'x - a*b',
      'Q[a,b]/(a^2 - 2, b^2 - 3)',
    ],
    ['F.<w> = GF(3^2); R.<x> = F[]; x^2 - F(2)*w', 'x^2 + w', W9],
    ['R.<x> = GF(9)[]; x - z2', 'x - z2', 'GF(3)[z2]/(z2^2 + 2*z2 + 2)'],
    ['R.<a,b> = GF(9)[]; a^2 + b^2', 'a^2 + b^2', 'GF(3)[z2]/(z2^2 + 2*z2 + 2)'],
    ["F = GF(9, 'w'); w = F.gen(); R.<x> = F[]; x - w + F.0^2", 'x - w + w^2', W9],
    ['p = 2^5 - 1; n = 3; R.<x> = GF(p)[]; g = x^n; h = g - 1; factor(g*h)', 'x^6 - x^3', 'GF(31)'],
    ['K.<z> = CyclotomicField(5); R.<x> = K[]; x - z', 'x - z', 'Q[z]/(z^4 + z^3 + z^2 + z + 1)'],
    ['K.<s> = QuadraticField(8); R.<x> = K[]; x - s', 'x - s', 'Q[s]/(s^2 - 8)'],
    ['K.<s> = QQ[sqrt(2)]; R.<x> = K[]; x - s', 'x - s', 'Q[s]/(s^2 - 2)'],
    [
      'K.<t> = FunctionField(GF(5)); R.<y> = K[]; L.<y> = K.extension(y^2 - t); S.<x> = L[]; x^2 - t',
      'x^2 - t',
      'GF(5)(t)[y]/(y^2 - t)',
    ],
    ['A.<t> = QQ[]; R.<x> = A.fraction_field()[]; x^2 - 1/t', 'x^2 - 1/t', 'Q(t)'],
    [
      'sage: R.<x> = GF(2)[]; R\nUnivariate Polynomial Ring in x over Finite Field of size 2\nsage: factor(x^2 + 1)\n(x + 1)^2',
      'x^2 + 1',
      'GF(2)',
    ],
    ['a = 3; K.<a> = NumberField(x^2 + 1); R.<x> = K[]; list(factor(x - a))', 'x - a', GAUSS],
    ['f = x + 1\nf = f*(x - 1)\nf', 'x^2 - 1', 'Z'],
  ],
  Singular: [
    ['ring r = 7,(x,y),dp;\npoly f = x2y-4y3;\nfactorize(f);\n', 'x^2*y - 4*y^3', 'GF(7)'],
    ['ring r=0,(x,y),lp; factorize(3/4x2y-x^2/3+x2^3,1);', '3/4*x^2*y - x^2/3 + x^6', 'Q'],
    ['ring r=(0,a),(x,y),dp; minpoly=a2+1; poly f=x2+ay2; list L=factorize(f); L;', 'x^2 + a*y^2', GAUSS],
    ['ring r=(7,s,t),x,dp; number c=s2/t; factorize(x2-c);', 'x^2 - s^2/t', 'GF(7)(s,t)'],
    ['ring r=(9,w),x,dp; poly f=x2-w2;', 'x^2 - w^2', W9],
    [
      'LIB "all.lib";\nint n=2;\nring r=integer,\n(x(1..n)),(dp(1),lp);\npoly f=x(1)^2\n-x(2)^2; // two\nquit;',
      'x_1^2 - x_2^2',
      'Z',
    ],
    ['ring r; factorize(x2-yz);', 'x^2 - y*z', 'GF(32003)'],
    ['ring r=5,(e,x),dp; poly f=2e3+0x2+3e2x;', '2*e^3 + 3*e^2*x', 'GF(5)'],
    ['ring r=0,(x1,x2),dp; poly f=x1*x2-x2^2;', 'x1*x2 - x2^2', 'Q'],
    ['ring r=5,x,dp; ring s=7,x,dp; setring r; factorize(x2+1);', 'x^2 + 1', 'GF(5)'],
    ['ring r=(ZZ/7)[x,y]; factorize(x2-y);', 'x^2 - y', 'GF(7)'],
    ['u(1)^2-u(2)^2', 'u_1^2 - u_2^2', 'Z'],
  ],
  Magma: [
    ['P<x> := PolynomialRing(GF(5));\nFactorization(x^4 + 1);\n', 'x^4 + 1', 'GF(5)'],
    [
      'Q := Rationals(); P<x,y> := PolynomialRing(Q, 2, "grevlex"); f := x^2 - y; Factorisation(f);',
      'x^2 - y',
      'Q',
    ],
    [
      '> F<w> := GF(3, 2);\n> P<x> := PolynomialRing(F);\n> Factorization(x^2 -\n> F.1);\n[\n <x^2 + w^5, 1>\n]',
      'x^2 - w',
      W9,
    ],
    [
      '_<x> := PolynomialRing(Integers()); K<a> := NumberField(x^2 + 1); Factorization(PolynomialRing(K)!(x^2 + 1));',
      'x^2 + 1',
      GAUSS,
    ],
    [
      'P<t> := PolynomialRing(Rationals()); K<a> := ext<Rationals() | t^2 + 1>; R<x> := PolynomialRing(K); x - a;',
      'x - a',
      GAUSS,
    ],
    ['F<w> := ext<GF(3) | 2>; P<x> := PolynomialRing(F); x - F!2*w;', 'x + w', W9],
    ['K<s> := QuadraticField(8); P<x> := PolynomialRing(K); x - s;', 'x - s', 'Q[s]/(s^2 - 2)'],
    [
      'K<s,t> := RationalFunctionField(GF(2), 2); P<[x]> := PolynomialRing(K, 2); x[1] - s*x[2];',
      'x_1 - s*x_2',
      'GF(2)(s,t)',
    ],
    ['P<x> := PolynomialRing(GF(5)); time Factorization(x^2 + 1);', 'x^2 + 1', 'GF(5)'],
    ['P := PolynomialRing(GF(5)); Factorization($.1^2 + P.1);', 'x_1^2 + x_1', 'GF(5)'],
  ],
  Macaulay2: [
    ['R = ZZ/7[x,y]\nf = x^2 - 2*y^2 -- a conic\nfactor f', 'x^2 - 2*y^2', 'GF(7)'],
    ['kk = ZZ/101; R = kk[a..c, MonomialOrder => Lex]; factor(a*b - c)', 'a*b - c', 'GF(101)'],
    [
      'i1 : R = QQ[x_1..x_3]\n\no1 = R\n\no1 : PolynomialRing\n\ni2 : factor(x_1^2 - x_3)',
      'x_1^2 - x_3',
      'Q',
    ],
    ['K = toField(QQ[a]/(a^2 + 1)); R = K[x]; factor(x^2 + 1)', 'x^2 + 1', GAUSS],
    ['K = toField(QQ[i]/ideal(i^2 + 1)); R = K[x]; factor(x^2 + 1)', 'x^2 + 1', 'Q(i)'],
    ['R = GF(9, Variable => w)[x]\nfactor(x^2 - w)', 'x^2 - w', W9],
    ['R = frac(QQ[t])[x]\nfactor(x^2 - t)', 'x^2 - t', 'Q(t)'],
    ['QQ[x,y]; factor(x^2 - y)', 'x^2 - y', 'Q'],
  ],
  Oscar: [
    ['1//4*u^4 - 9//4', 'u^4/4 - 9/4', 'Q'],
    [
      'using Oscar\nR, (x, y) = polynomial_ring(GF(7), ["x", "y"])\nfactor(x^2 - 1//2*y^2)',
      'x^2 - y^2/2',
      'GF(7)',
    ],
    ['R, (x, y) = QQ[:x, :y]; factor(x^2 - y//4)', 'x^2 - y/4', 'Q'],
    [
      'Qx, x = QQ["x"]\nK, a = number_field(x^2 + 1, "a")\nKy, y = polynomial_ring(K, :y; cached = false)\nfactor(y^2 + 1)',
      'y^2 + 1',
      GAUSS,
    ],
    ['Qx, x = QQ["x"]\nK, a = number_field(x^2 + 1)\nfactor(K, x^2 + 1)', 'x^2 + 1', GAUSS],
    ['F, w = finite_field(3, 2, "w"); R, x = F["x"]; factor(x^2 - w)', 'x^2 - w', W9],
    ['R, x = polynomial_ring(ZZ, :x => 1:2); factor(x[1]^2 - x[2])', 'x_1^2 - x_2', 'Z'],
    [
      'K, t = rational_function_field(QQ, "t"); R, x = polynomial_ring(K, "x"); x^2 - 1//t',
      'x^2 - 1/t',
      'Q(t)',
    ],
  ],
  SymPy: [
    ['Poly(u**2 + 1, u, modulus=5)', 'u^2 + 1', 'GF(5)'],
    ['Poly(u^3 + 6, GF(7))', 'u^3 + 6', 'GF(7)'],
    ['Poly(z**2 - q, z, q)', 'z^2 - q', 'Z'],
    ['factor(u**2 - 2, extension=sqrt(2))', 'u^2 - 2', 'Q(sqrt(2))'],
    ['factor(u**2 - sqrt(3), extension=[sqrt(2), I])', 'u^2 - sqrt3', 'Q(i, sqrt(2), sqrt(3))'],
    ['factor_list(x**2 + 1, x, gaussian=True)', 'x^2 + 1', 'Q(i)'],
    ['factor(x**2 + sqrt(2), extension=True)', 'x^2 + sqrt2', 'Q(sqrt(2))'],
    ["Poly(x**2, x, domain='QQ<sqrt(2) + sqrt(3)>')", 'x^2', 'Q(sqrt(2), sqrt(3))'],
    ["Poly(x**2/y, x, domain='ZZ(y)').factor_list()", 'x^2/y', 'Q(y)'],
    ["Poly(x**2 + y, x, domain='ZZ[y]')", 'x^2 + y', 'Z'],
    ['factor(x**3 - 2, domain=QQ.algebraic_field(2**Rational(1, 3)))', 'x^3 - 2', 'Q(cbrt(2))'],
    [
      "import sympy as sp\nx, ab = sp.symbols('x ab')\nf = x**2 + ab\nprint(sp.factor(f, modulus=5))",
      'x^2 + ab*1',
      'GF(5)',
    ],
    ["from sympy import *\nR, x, y = ring('x,y', GF(5))\n(x**2 + y).factor_list()", 'x^2 + y', 'GF(5)'],
    ['factor(sympify("x**2 - 1"))', 'x^2 - 1', 'Z'],
  ],
  Mathematica: [
    ['Factor[x^2 + 1, Modulus -> 5]', 'x^2 + 1', 'GF(5)'],
    ['FactorList[x^2 + 1, GaussianIntegers -> True]', 'x^2 + 1', 'Q(i)'],
    ['Factor[x^4 + 1, Extension → {Sqrt[2], I}]', 'x^4 + 1', 'Q(i, sqrt(2))'],
    ['Factor[x^2 - x - 1, Extension -> (1 + Sqrt[5])/2]', 'x^2 - x - 1', 'Q(sqrt(5))'],
    ['p[x_] := x^2 + 1; Factor[p[x], Modulus -> 2]', 'x^2 + 1', 'GF(2)'],
    ['x - Exp[2 Pi I/3]', 'x - zeta3', 'Q(zeta3)'],
  ],
  'PARI/GP': [
    ['x^2 + Mod(2*y, y^2 + 1)*x - 1', 'x^2 + 2*y*x - 1', 'Q[y]/(y^2 + 1)'],
    ['factor((x^2 + 1)*Mod(1, 2^3 - 1))', 'x^2 + 1', 'GF(7)'],
    ['factor(Mod(x^2 + 1, 5))', 'x^2 + 1', 'GF(5)'],
    ['lift(factormod(x^2 + 1, 5))', 'x^2 + 1', 'GF(5)'],
    ['factormod(x^2 + 1, [t^2 + 1, 3])', 'x^2 + 1', 'GF(3)[t]/(t^2 + 1)'],
    ['factorff(x^2 + t, 3, t^2 + 1)', 'x^2 + t', 'GF(3)[t]/(t^2 + 1)'],
    [
      'Mod(Mod(1, 3), Mod(1, 3)*t^2 + Mod(1, 3))*x + Mod(Mod(2, 3)*t, Mod(1, 3)*t^2 + Mod(1, 3))',
      'x + 2*t',
      'GF(3)[t]/(t^2 + 1)',
    ],
    ['? T = a^2 + 1; K = nfinit(T);\n? nffactor(K, x^2 + Mod(a, T))\n%2 =\n[x^2 + a 1]', 'x^2 + a', GAUSS],
    ['nffactor(a^2 + 1, x^2 + 1)', 'x^2 + 1', GAUSS],
    ['factornf(x^2 + 1, a^2 + 1)', 'x^2 + 1', GAUSS],
    ['w = Mod(a, a^2 + 1); factor(x^2 + w^3)', 'x^2 - a', GAUSS],
    ['factor(x^2 + 1, Mod(1, 5))', 'x^2 + 1', 'GF(5)'],
    ['factor(x^2 + 1, I)', 'x^2 + 1', 'Q(i)'],
  ],
  Maple: [
    ['f := x^2 + 1: Factor(f) mod 5;', 'x^2 + 1', 'GF(5)'],
    ['factor(x^4 + 1, {sqrt(2), I});', 'x^4 + 1', 'Q(i, sqrt(2))'],
    ['alias(a = RootOf(x^2 + 1)): factor(x^2 + 1, a);', 'x^2 + 1', GAUSS],
    ['alias(a = RootOf(_Z^2 + 1)); Factor(x^2 + 1, a) mod 3;', 'x^2 + 1', 'GF(3)[a]/(a^2 + 1)'],
    ['evala(Factor(x^2 - RootOf(_Z^2 - 2)*x, RootOf(_Z^2 - 2)))', 'x^2 - alpha*x', 'Q[alpha]/(alpha^2 - 2)'],
  ],
  'books and LaTeX': [
    ['u^5 + u + 1 mod 2', 'u^5 + u + 1', 'GF(2)'],
    ['x^2 + 1 (mod 5)', 'x^2 + 1', 'GF(5)'],
    ['x^2 + 1 mod5', 'x^2 + 1', 'GF(5)'],
    ['x^2 + 1, modulo 5.', 'x^2 + 1', 'GF(5)'],
    ['x^2 + 1, modulus=5', 'x^2 + 1', 'GF(5)'],
    ['x² ≡ 2 (mod 7)', 'x^2 - 2', 'GF(7)'],
    ['x^2 + 1 over Q(i)', 'x^2 + 1', 'Q(i)'],
    ['f(x) = x² + 1 ∈ 𝔽₅[x]', 'x^2 + 1', 'GF(5)'],
    ['x^2 + 1 Over Q', 'x^2 + 1', 'Q'],
    ['x^2 + 1 in Z', 'x^2 + 1', 'Z'],
    [raw`$x^{2} + 1 \pmod{5}$`, 'x^2 + 1', 'GF(5)'],
    [raw`x^2 + 1 \bmod 13`, 'x^2 + 1', 'GF(13)'],
    [raw`x^2 + 1 \quad (\text{mod } 5)`, 'x^2 + 1', 'GF(5)'],
    [raw`f = x^2 + x + 1 \in \mathbb{F}_{2^2}[x]`, 'x^2 + x + 1', 'GF(4)'],
    [raw`x^2 + 1 \in (\mathbb{Z}/5\mathbb{Z})[x]`, 'x^2 + 1', 'GF(5)'],
    [raw`x^2 + 3 \text{ over } \mathbb Q(\zeta_3)`, 'x^2 + 3', 'Q(zeta_3)'],
    [raw`x - e^{2\pi i/5}`, 'x - zeta5', 'Q(zeta5)'],
  ],
};

describe.each(Object.entries(PASTED))('text from %s', (_system, cases) => {
  it.each(cases)('reads %j', (typed, plain, over) => {
    expect(reading(typed)).toBe(meaning(plain, over));
    expect(reading(typed, { over })).toBe(meaning(plain, over));
  });
});

describe('a pasted text', () => {
  it.each([
    ['0b12*x', 'syntax'],
    ['x - 1__0', 'syntax'],
    ['x - 1_', 'syntax'],
    ['0xABx', 'syntax'],
    ['x/1//4', 'ambiguous'],
    ['x^2 + 1 mod 6', 'not-a-field'],
    ['Poly(x**2 + 1, x, modulus=9)', 'not-a-field'],
    ['x^3 mod x^2 + 1', 'ambiguous'],
    ['x^2 + 3 mod 5 + 1', 'ambiguous'],
    ['x^2 + 1 in K', 'syntax'],
    ['x^2 + 1 mod p', 'syntax'],
    ['factor(x^2 + 1, 5)', 'ambiguous'],
    ['factor(x^2 + 1, p)', 'ambiguous'],
    ['factor(x^2 + 1, complex)', 'unsupported'],
    ['Factor[x^2 + 1, Trig -> True]', 'unsupported'],
    ['factor(x^2 - 2, extension=sqrt(8) - 2*sqrt(2))', 'unsupported'],
    ['lift(Mod(7, 5)*x)', 'not-a-polynomial'],
    ['Mod(y, y^2 + 1)*x + Mod(y, y^2 + 2)', 'ambiguous'],
    ['Mod(y, y^2 - 1)*x', 'not-a-field'],
    ['R.<x> = GF(7)[]; factor(x^2 + 1, modulus=5)', 'ambiguous'],
    ['R.<x> = GF(7)[]; f = x + 8; f.change_ring(QQ)', 'ambiguous'],
    ['R.<x> = RR[]; x^2 + 1', 'unsupported'],
    ['R.<x> = QQ[]; x^2 + y', 'syntax'],
    ['R.<x> = QQ[]', 'syntax'],
    ['R.<x> = QQ[]; x^2 - (x + 1).factor()', 'ambiguous'],
    ['f = x^2 - 1; g = x^3 - 1', 'ambiguous'],
    ['factor(x^2 - 1); factor(x^3 - 1)', 'ambiguous'],
    ['f = x^2; f += 1; factor(f)', 'ambiguous'],
    ['f = x^2 - 1; factor(f(x + 1))', 'ambiguous'],
    ['f = x^2 - c; c = 4; factor(f)', 'ambiguous'],
    ['a = 4; ax^2 - 1', 'ambiguous'],
    ['ring r=0,(x,y),dp; poly f=2x^2-y;', 'ambiguous'],
    ['ring r=6,x,dp; poly f=x2;', 'not-a-field'],
    ['ring r=0,x,dp; qring q=std(x2); poly f=x3;', 'ambiguous'],
    ['ring r=0,(x(1..1000000)),dp; x(1)', 'limit'],
    [`f = x; ${'f = f*f; '.repeat(60)}f`, 'limit'],
  ])('refuses %j as %s', (typed, code) => {
    expect(reading(typed)).toBe(code);
  });

  it.each([
    ['R.<x> = GF(7)[]; x', 'GF(5)'],
    ['R.<x> = QQ[]; x', 'Q(i)'],
    ['x + 1 mod 3', 'GF(9)'],
    ['factor(x, extension=sqrt(2))', 'Q'],
    ['Mod(y, y^2 + 1)*x', 'Q[y]/(y^2 + 2)'],
    ['Mod(1, 7)*x', 'Q'],
  ])('%j contradicts the field %s', (typed, over) => {
    expect(reading(typed, { over })).toBe('ambiguous');
  });

  it('agrees with the same field in another spelling, and residues with a larger field', () => {
    expect(reading('Mod(2, 3)*x', { over: 'GF(9)' })).toBe(meaning('2*x', 'GF(9)'));
    expect(reading('factornf(x, a^2 + 1)', { over: 'Q[a]/(2*a^2 + 2)' })).toBe('x over Q[a]/(2*a^2 + 2)');
    expect(reading("Poly(x, x, domain='ZZ')", { over: 'Q' })).toBe('x over Q');
  });

  it('keeps the order of the declared variables', () => {
    expect(parse('R.<y,x,w> = QQ[]; x + y').variables).toEqual(['y', 'x', 'w']);
  });

  it('points into the definition in which a fault lies', () => {
    expect(() => parse('R.<x> = QQ[]\ng = 0x10 + 1/x\nfactor(g^2)')).toThrow('line 2, column 13');
  });

  it('gets an answer or a typed error, whatever its pieces', () => {
    const pieces = raw`R.<x>= P<x>:= ring§r= minpoly= f= g:= R,x= K.<a>= QQ ZZ GF( GF(4) NumberField( PolynomialRing( CyclotomicField( Frac( ext< factor( Poly( Mod( RootOf( alias(a= .factor() .gen() modulus= extension= §mod§ §over§ R K f x a x2 x^2+1 zeta_3 sqrt(2) 0 1 7 0x 1_ 'x' dp .. , , ; ; ( ) ) [ ] [] > | ! / * - //`;
    const texts = fc.array(fc.constantFrom(...pieces.split(' '), '\n'), { maxLength: 12, size: 'max' });
    const limits = { degree: 50, coefficientBits: 1000, fieldDegree: 8, fieldBits: 64 };
    const property = fc.property(texts, fc.constantFrom(parse, parseField), (list, read) => {
      const text = list.join('').replaceAll('§', ' ');
      try {
        read(text, { limits, onNotice: () => undefined });
      } catch (error) {
        if (!(error instanceof PolyfactorError) || error.position?.offset > text.length) throw error;
      }
    });
    fc.assert(property, { seed: 7, numRuns: 3000 * Number(process.env.RUNS ?? 1) });
  });
});

describe('a field', () => {
  it.each([
    [
      'GF(5)',
      'gf(5)',
      'f_5',
      'z/5z',
      'ZZ/5',
      'zmod(5)',
      'FF(5)',
      'GF 5',
      'GF(0b101)',
      'finite_field(5)',
      'Finite Field of size 5',
      'residue_ring(ZZ, 5)',
      raw`\mathbb F_5`,
    ],
    ['GF(65537)', 'GF(0x10001)', 'GF(65_537)', 'Z/0x10001', 'GF(2**0x10 + 1)'],
    ['Q', 'q', 'qq', 'RationalField()', 'Rational Field', 'CyclotomicField(2)'],
    ['Q(i)', 'q(i)', 'QQ_I', 'QQ<I>', 'QQ.algebraic_field(I)'],
    [
      W9,
      "GF(9, 'w')",
      'GF(3, 2, "w")',
      "FiniteField(9, name='w')",
      'GF(9, w)',
      'Finite Field in w of size 3^2',
    ],
    [
      'GF(2)[a]/(a^4 + a^3 + 1)',
      "GF(2^4, 'a', modulus=x^4 + x^3 + 1)",
      'GF(16, modulus=[1, 0, 0, 1, 1])',
      'F_2[a]/<a^4 + a^3 + 1>',
    ],
    [
      'Q[a]/(a^3 - 2)',
      "NumberField(x^3 - 2, 'a')",
      'numberfield(x**3 - 2)',
      'nfinit(a^3 - 2)',
      'qq[a]/(a^3 - 0b10)',
      'Number Field in a with defining polynomial x^3 - 2',
    ],
    ['Q(cbrt(2))', 'Q(2^(1/3))', 'Q(root3_2)', 'Q(∛2)', raw`\mathbb{Q}(\sqrt[3]{2})`],
    ['Q(b_1,b_2)', 'Q(b[1], b[2])', "Frac(QQ['b_1,b_2'])", 'QQ.frac_field(b_1, b_2)'],
    ['Q(t)[a]/(a^2 + 1)', 'Q[a]/(a^2 + 1)(t)'],
    ['Q[sqrt2,z]/(sqrt2^2 - 2, z^2 - sqrt2)', 'Q(sqrt2)[z]/(z^2 - sqrt2)'],
    ['Q[zeta_3]/(zeta_3^2 + zeta_3 + 1)', 'Q(zeta_3)', 'ℚ(ζ₃)', 'QQ[zeta_3]', raw`\mathbb{Q}(\zeta_{3})`],
    [
      'Q[zeta12]/(zeta12^4 - zeta12^2 + 1)',
      'CyclotomicField(12)',
      'cyclotomic_field(12)',
      'Q(zeta12, zeta3, i)',
      'Q(exp(2*pi*i/12))',
    ],
  ])('has other names for %s', (plain, ...others) => {
    expect(others.map((text) => parseField(text).name)).toEqual(others.map(() => parseField(plain).name));
  });

  it.each([
    ["GF(16, 'a', modulus=x^3 + x + 1)", 'ambiguous'],
    ["GF(16, 'a', modulus='primitive')", 'unsupported'],
    ["PolynomialRing(QQ, 'x')", 'not-a-field'],
    ['ZZ[i]', 'not-a-field'],
    ['Qp(7)', 'unsupported'],
    ['Q(zeta_100000)', 'limit'],
  ])('refuses %s as %s', (over, code) => {
    expect(reading('x', { over })).toBe(code);
  });
});

describe('a zeta with an index', () => {
  it('splits x^6 + x^3 + 1', () => {
    expect(String(factor('x^6 + x^3 + 1', { over: 'Q(zeta_3)' }))).toBe('(x^3 - zeta_3)*(x^3 + zeta_3 + 1)');
  });

  it.each([
    ['zeta_3^2 + zeta_3 + 1'],
    ['zeta_6 + zeta_3^2'],
    ['zeta_4 - I'],
    ['zeta_8 - (1 + I)/sqrt(2)'],
    ['2*zeta_3 + 1 - sqrt(-3)'],
    ['2*(zeta_5 + zeta_5^4) + 1 - sqrt(5)'],
    ['2*(zeta_7 + zeta_7^2 + zeta_7^4) + 1 - sqrt(-7)'],
    ['zeta_12 + 1/zeta_12 - sqrt(3)'],
    ['zeta_12 + 1/zeta_12 - sqrt(6)/sqrt(2)'],
    ['zeta_21^0*(sqrt(21) + sqrt(-3)*sqrt(-7))'],
    ['zeta_24^0*(sqrt(-6) - I*sqrt(2)*sqrt(3) + sqrt(50) - 5*sqrt(2) + sqrt(6) + sqrt(-2)*sqrt(-3))'],
    ['zeta_9^3 - zeta_6^2'],
    ['zeta_8 + zeta_8^7 - root4(2)^2'],
    ['zeta_15 - zeta_3^2*zeta_5^2', 'Q(zeta_3, zeta_5)'],
    ['zeta_12 - (sqrt(3) + I)/2', 'Q(i, sqrt(3))'],
    ['2*zeta_6 - 1 - sqrtm3', 'Q(sqrt(-3))'],
    ['zeta_7 - zeta7', 'CyclotomicField(7)'],
  ])('is exp(2πi/n), so that %s is 0', (text, over?: string) => {
    expect(String(parse(text, { over }))).toBe('0');
  });

  it('is refused over a field that lacks it, and is a variable where it is declared or numbered from 1', () => {
    expect(reading('x - zeta_3', { over: 'Q(i)' })).toBe('not-a-polynomial');
    expect(reading('zeta_3^3', { variables: ['zeta_3'] })).toBe('zeta_3^3 over Z');
    expect(reading('zeta_1 + zeta_2^2')).toBe('zeta_1 + zeta_2^2 over Z');
  });
});

describe('LaTeX output', () => {
  it.each([
    ['x^2 - 2', 'Q(sqrt(2))', raw`\left(x - \sqrt{2}\right) \left(x + \sqrt{2}\right)`],
    ['x + sqrt(-3)/2', 'Q(sqrt(-3))', raw`x + \frac{1}{2} \sqrt{-3}`],
    ['x + cbrt(4)', 'Q(cbrt(2))', raw`x + \sqrt[3]{2}^{2}`],
    ['x + zeta12^2', 'CyclotomicField(12)', raw`x + \zeta_{12}^{2}`],
    ['x + sqrt2', 'Q[sqrt2]/(sqrt2^2 - 3)', raw`x + \mathit{sqrt}_{2}`],
    ['ab + t1*y', 'Q(t1)', raw`\mathit{ab} + t_{1} y`],
  ])('writes %s over %s as mathematics, which reads back', (text, over, latex) => {
    const result = factor(text, { over });
    expect(result.toLatex()).toBe(latex);
    expect(reading(result.toLatex(), { over })).toBe(reading(text, { over }));
  });

  it('reads back over any field of radicals and roots of unity', () => {
    const fields = [
      'Q(sqrt(2), sqrt(-3))',
      'Q(i, root4(2))',
      'Q(zeta_5, cbrt(2))',
      'Q(zeta12, t1)',
      'GF(7)(sqrt(3))',
    ];
    const term = fc.tuple(fc.integer({ min: -4, max: 4 }), fc.nat(3), fc.nat(3), fc.nat(2));
    const property = fc.property(
      fc.constantFrom(...fields.map((text) => parseField(text))),
      fc.array(term, { minLength: 1, maxLength: 4 }),
      (over, terms) => {
        const [a, b = a] = over.symbols.keys();
        const f = parse(terms.map(([c, i, j, k]) => `(${c})/3*${a}^${i}/${b}^${j}*x^${k}`).join(' + '), {
          over,
        });
        expect([f.toLatex(), String(f)].map((text) => String(parse(text, { over })))).toEqual([
          String(f),
          String(f),
        ]);
      },
    );
    fc.assert(property, { seed: 7, numRuns: 100 });
  });
});
