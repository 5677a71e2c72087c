import { inspect } from 'node:util';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, factorRational, parse, parseField } from './index.js';

const refusal = (ask) => {
  try {
    return `no refusal: ${ask()}`;
  } catch (error) {
    return `${error.code}: ${error.message}`;
  }
};

describe('factorRational', () => {
  it.each([
    ['(x^2 + 4*x - 45)/(x^2 + x - 30)', undefined, '(x + 9)/(x + 6)'],
    ['u^2 - 2 + u^(-2)', undefined, '(u - 1)^2*(u + 1)^2/u^2'],
    ['1/x^2 - 1/y^2', undefined, '-(x - y)*(x + y)/(x^2*y^2)'],
    ['1/(2 - 2*x)', 'Z', '-1/(2*(x - 1))'],
    ['1/(1 + 1/(1 + 1/x))', undefined, '(x + 1)/(2*x + 1)'],
    ['(x/y)^-2*(x^2 - 1)^0', undefined, 'y^2/x^2'],
    ['x/(x + 1) + 1/(x + 1)', undefined, '1'],
    ['(x^2 - 1)/(2*x - 2)', undefined, '1/2*(x + 1)'],
    ['1/(x + 1) + 1/(x^2 + 1)', 'GF(2)', 'x/(x + 1)^2'],
    ['(1 + i)/(x^2 + 1)', 'Q(i)', '(i + 1)/((x - i)*(x + i))'],
    ['1/(x - sqrt(2)) - 1/(x + sqrt(2))', undefined, '2*sqrt2/((x - sqrt2)*(x + sqrt2))'],
    ['(x^2 - 1/t^2)/(t + 1)', 'Q(t)', String(factor('(x^2 - 1/t^2)/(t + 1)', { over: 'Q(t)' }))],
    ['½x + \\frac{1}{2}x^{-1}', undefined, '(x^2 + 1)/(2*x)'],
    ['ring r = 0,x,dp; poly f = 1/2x2; factorize(f);', undefined, '1/2*x^2'],
    ['1/(t*x)', 'Q(t)', '(1/t)/x'],
    ['\\frac{x}{x^{2} - x}', undefined, '1/(x - 1)'],
  ])('takes %s over %s to %s', (text, over, expected) => {
    for (const shortcuts of [true, false])
      expect(String(factorRational(text, { over, shortcuts }))).toBe(expected);
  });

  it('prints as LaTeX, as JSON and in the console', () => {
    const result = factorRational('(1 - x)/(2*x^3 + 2*x^2)');
    expect(result.toLatex()).toBe('\\frac{-\\left(x - 1\\right)}{2 x^{2} \\left(x + 1\\right)}');
    expect(inspect(result)).toBe('-(x - 1)/(2*x^2*(x + 1))');
    expect([result.numerator(), result.denominator()].map(String)).toEqual(['-x + 1', '2*x^3 + 2*x^2']);
    expect(() => result.expand()).toThrow('use numerator() and denominator()');
    expect(String(factorRational('(x^2 - 1)/(2*x - 2)').expand())).toBe('1/2*x + 1/2');
    expect(result.toJSON()).toMatchObject({
      format: 1,
      over: 'Q',
      unit: '-1/2',
      factors: [
        { factor: 'x', multiplicity: -2 },
        { factor: 'x - 1', multiplicity: 1 },
        { factor: 'x + 1', multiplicity: -1 },
      ],
    });
  });

  it('answers a polynomial as factor does', () => {
    for (const input of ['-6*x^4 - 24', parse('x^2/4 - y^2'), '7'])
      expect({ ...factorRational(input).toJSON(), strategies: 0 }).toEqual({
        ...factor(input).toJSON(),
        strategies: 0,
      });
  });

  it('multiplies out neither typed powers nor common denominators', () => {
    expect(String(factorRational('(x + y + z)^90000/(x^2 - y^2)^80000*(x - y)^80000'))).toBe(
      '(x + y + z)^90000/(x + y)^80000',
    );
    const telescope = Array.from({ length: 300 }, (_, k) => `1/((x + ${k})*(x + ${k + 1}))`).join(' + ');
    expect(String(factorRational(telescope, { limits: { degree: 4 } }))).toBe('300/(x*(x + 300))');
  });

  it('cancels a common divisor before it factors', () => {
    const [factorizer, degrees] = [createFactorizer(), []];
    factorizer.events.on('stage:start', ({ stage, degree }) => stage === 'factor' && degrees.push(degree));
    const [f, g] = ['x + 1', 'x^2 + 2'].map((h) => parse(`(${h})*(x^50 + x + 3)`));
    expect(String(factorizer.factorRational(`(${f})/(${g})`))).toBe('(x + 1)/(x^2 + 2)');
    expect(Math.max(...degrees)).toBe(2);
  });

  it('runs a named strategy', () => {
    const { strategies } = factorRational('1/(x^4 - 10*x^2 + 1)', {
      lifter: 'wang-linear',
      shortcuts: false,
    });
    expect(strategies.lifter).toEqual(['wang-linear']);
  });

  it.each([
    ['1/(x - x)', {}, 'not-a-polynomial: division by zero (line 1, column 2)'],
    ['0*(1/x - 1/x)^-1', {}, 'not-a-polynomial: division by zero'],
    ['1/((x^2 - 1)/(x - 1) - x - 1)', {}, 'not-a-polynomial: division by zero'],
    ['x + 1/(5*x)', { over: 'GF(5)' }, 'the denominator is zero in GF(5)'],
    ['1/(x*(i^2 + 1))', { over: 'Q(i)' }, 'division by zero'],
    ['1/2x + 1', {}, 'ambiguous: this factor could multiply or divide (line 1, column 4)'],
    ['1/2(x + 1)', {}, 'ambiguous: '],
    ['1/x - 1/x', {}, 'zero: '],
    ['x^(-1/2)', {}, 'not-a-polynomial: '],
    ['1/x^(10^30)', {}, 'limit: the degree is too high'],
    ['1/(x + 1)^600000/(x + 2)^600000', {}, 'limit: the degree is too high'],
    ['1/(x + y + z + w)^5000 + 1', {}, 'limit: '],
    ['1/(2^9999*x + 2^9999)^9999', {}, 'limit: a number could have too many digits'],
    ['1/(x^2 + 1) + 1/(x^3 + 2)', { timeoutMs: 0 }, 'timeout: '],
  ])('refuses %s', (text, options, message) => {
    expect(refusal(() => factorRational(text, options))).toContain(message);
  });

  it.each(['Q', 'GF(3)', 'GF(4)', 'Q(i)', 'GF(5)(t)'])('agrees with cross-multiplying over %s', (field) => {
    const over = parseField(field);
    const options = { over, variables: ['x', 'y'] };
    const symbol = { 'GF(4)': 'a', 'Q(i)': 'i', 'GF(5)(t)': 't' }[field] ?? '2';
    const one = parse('1', options);
    const leaf = fc
      .constantFrom('x', 'y', '2', symbol, 'x + 1', 'x - y', `${symbol}*x + 1`, 'x^2 - 1', 'x^2 - y^2')
      .map((text) => ({ text, n: parse(text, options), d: one }));
    // A division by zero is marked by d = 0, and the mark spreads.
    const inverse = ({ n, d }) => ({ n: d, d: d.isZero() ? d : n });
    const times = (a, b) => ({ n: a.n.multiply(b.n), d: a.d.multiply(b.d) });
    const OPERATIONS = {
      '+': (a, b) => ({ n: a.n.multiply(b.d).add(b.n.multiply(a.d)), d: a.d.multiply(b.d) }),
      '-': (a, b) => OPERATIONS['+'](a, { ...b, n: b.n.negate() }),
      '*': times,
      '/': (a, b) => times(a, inverse(b)),
      '^-2*': (a, b) => times(inverse(times(a, a)), b),
    };
    const joined = (part) =>
      fc
        .tuple(part, fc.constantFrom(...Object.keys(OPERATIONS)), part)
        .map(([a, sign, b]) => ({ text: `(${a.text})${sign}(${b.text})`, ...OPERATIONS[sign](a, b) }));
    const expression = joined(fc.oneof(joined(leaf), joined(fc.oneof(leaf, joined(leaf)))));
    const property = ({ text, n, d }) => {
      if (d.isZero() || n.isZero())
        return void expect(refusal(() => factorRational(text, options))).toMatch(
          d.isZero() ? /^not-a/ : /^zero/,
        );
      const result = factorRational(text, options);
      const [above, below] = [result.numerator(), result.denominator()];
      expect(above.multiply(d).equals(below.multiply(n))).toBe(true);
      const expected = [above, below].flatMap((side, k) =>
        factor(side).factors.map((power) => `${power.factor} ${power.multiplicity * (1 - 2 * k)}`),
      );
      expect(result.factors.map((power) => `${power.factor} ${power.multiplicity}`).sort()).toEqual(
        expected.sort(),
      );
      expect(new Set(result.factors.map((power) => String(power.factor))).size).toBe(expected.length);
      for (const printed of [String(result), result.toLatex()])
        expect(String(factorRational(printed, options))).toBe(String(result));
    };
    fc.assert(fc.property(expression, property), { numRuns: 30 });
  });
});

describe('a question that factor does not answer', () => {
  it.each(['1/x', 'x^-2 + 1', '(x^2 + 1)/(x - 1)'])('points from %s to --rational', (text) => {
    expect(refusal(() => factor(text))).toMatch(/^not-a-polynomial: .*--rational.*factorRational/);
  });

  it.each([
    ...['C', 'CC', 'ℂ', '\\mathbb{C}', 'QQbar', 'Qbar', 'CDF', 'Complexes', 'ComplexField(53)', 'CC_53'],
    ...['AlgebraicClosure(Q)', 'GF(5).algebraic_closure()', 'algebraic_closure(QQ)', 'Algebraic Field'],
    ...['\\overline{\\mathbb{Q}}', '\\bar{Q}', 'ℚ̄'],
  ])('points from the field %s to --absolute', (over) => {
    expect(refusal(() => factor('x^2 + y^2', { over }))).toMatch(/^unsupported: .*--absolute/);
  });

  it.each([
    ['polrootsmod(x^2 - 1, 7)', 'roots'],
    ['f = x^2 - 1; f.roots()', 'roots'],
    ['IsIrreducible(x^2 + 1)', 'irreducible'],
    ['(x^2 + 1).is_irreducible()', 'irreducible'],
    ['nfsplitting(x^3 - 2)', 'splitting-field'],
    ['evala(AFactor(x^2 + y^2))', 'factor --absolute'],
  ])('points from %s to %s', (text, command) => {
    expect(refusal(() => factor(text))).toContain(`"polyfactor ${command}"`);
  });
});
