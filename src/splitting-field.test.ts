import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  createFactorizer,
  factor,
  parse,
  parseField,
  PolyfactorError,
  Polynomial,
  type RunEvent,
  SplittingField,
  splittingField,
} from './index.js';

/** The field reads back, and there the roots, as text, are distinct and multiply to the input. */
function expectSplits(text: string, over?: string): SplittingField {
  const result = splittingField(text, { over });
  const json = result.toJSON();
  const field = parseField(json.over);
  expect(field.name).toBe(json.over);
  const f = parse(text, { over: field });
  const product = json.roots.reduce(
    (all, { root, multiplicity }) =>
      all.multiply(parse(`x - (${root})`, { over: field }).power(multiplicity)),
    Polynomial.constant(field, f.leadingCoefficient),
  );
  expect(product.equals(f)).toBe(true);
  expect(new Set(json.roots.map(({ root }) => root)).size).toBe(json.roots.length);
  return result;
}

function codeOf(call: () => unknown): string | undefined {
  try {
    call();
  } catch (error) {
    if (error instanceof PolyfactorError) return error.code;
    throw error;
  }
  return undefined;
}

function answerOf({ ring, roots, degree }: SplittingField): unknown {
  return [ring.name, degree, roots.map(({ root, multiplicity }) => [String(root), multiplicity])];
}

const textOf = (coefficients: readonly (number | string)[]): string =>
  coefficients.map((c, i) => `(${c})*x^${i}`).join(' + ');

describe('splittingField', () => {
  it.each([
    ['x^3 - 2', 'Q', 6],
    ['x^3 - 3*x + 1', 'Q', 3],
    ['x^4 + 8*x + 12', 'Q', 12],
    ['x^4 - 2', 'Q', 8],
    ['x^5 - 5*x + 12', 'Q', 10],
    ['x^5 + 15*x + 12', 'Q', 20],
    ['8*x^5 + 10*x + 4', 'Q', 60],
    ['x^5 - x - 1', 'Z', 120],
    ['x^8 - 2', 'Q', 16],
    ['x^13 - 6', 'Q', 156],
    ['x^6 + x^2 + 1', 'Q', 48],
    ['x^12 - 1', 'Q', 4],
    ['(2*x^2 - 3)^2*(x^2 - 6)*x*(3*x - 1)', 'Q', 2],
    ['x^4 - 2', 'Q(i)', 4],
    ['x^3 - a', 'Q[a,b]/(a^2 - b, b^2 - 2)', 6],
    ['x^2 - a', 'Q[a,b]/(a^2 + b^2 - 3, a*b - 5)', 2],
    ['(x^2 + 1)*(x^3 - x + 1)^3', 'GF(3)', 6],
    ['(x^3 - a)*(x^2 + x + a)', 'GF(4)', 6],
    ['x^3 + t*x + 1', 'Q(t)', 6],
    ['x^5 - t', 'Q(t)', 20],
    ['x^3 - t', 'GF(4)(t)', 3],
    ['x^3 - x - t', 'GF(3)(t)', 3],
    ['x^4 + x + t', 'GF(5)(t)', 24],
    ['x^6 - t', 'GF(3)(t)', 6],
    ['(x^2 - s)*(x^2 - t)*(x^2 - s*t)', 'GF(2)(s,t)', 4],
  ])('splits %s over %s in degree %i', (text, over, degree) => {
    expect(expectSplits(text, over).degree).toBe(degree);
  });

  it('gives roots that multiply to a random input, whatever the seed, the strategy or the shortcuts', () => {
    const piece = fc.array(fc.integer({ min: -4, max: 4 }), { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(
        fc.tuple(piece, piece, fc.integer({ min: 1, max: 2 })),
        fc.constantFrom('Q', 'GF(5)', 'GF(9)'),
        ([f, g, power], over) => {
          const text = `(${textOf([...f, 2])})^${power}*(${textOf([...g.slice(0, 2), 1])})`;
          const answer = answerOf(expectSplits(text, over));
          const options = { over, seed: 9, shortcuts: false, extensionSplitter: 'trager' };
          expect(answerOf(splittingField(text, options))).toEqual(answer);
        },
      ),
      { seed: 17, numRuns: 15 },
    );
  });

  it('lets the input be factored over its answer', () => {
    for (const [text, over, count] of [
      ['x^5 - x - 1', 'Q', 5],
      ['x^11 - 2', 'Q', 11],
      ['x^4 + x + t', 'Q(t)', 4],
    ] as const) {
      const { factors } = factor(text, { over: splittingField(text, { over }).ring });
      expect(factors.map((power) => power.factor.totalDegree)).toEqual(new Array(count).fill(1));
    }
  });

  it('takes names that the input does not use', () => {
    expect(splittingField('r1^2 - s', { over: 'Q(s)' }).ring.name).toBe('Q(s)[u1]/(u1^2 - s)');
  });

  it.each([
    ['x^20 - x - 1', 'Q'],
    ['x^7 - x - 1', 'Q'],
    ['x^20 - x - i', 'Q(i)'],
    ['x^20 - x - t', 'Q(t)'],
    ['x^20 - x - t', 'GF(3)(t)'],
    ['x^20 - x - z', 'GF(5)(t)[z]/(z^2 - t)'],
    ['x^100 + x + 1', 'GF(2)'],
  ])('refuses %s over %s before it builds any field', (text, over) => {
    const factorizer = createFactorizer({ over });
    const steps: RunEvent[] = [];
    factorizer.events.on('field:extended', (event) => steps.push(event));
    expect(codeOf(() => factorizer.splittingField(text))).toBe('limit');
    expect(steps).toEqual([]);
  });

  it('admits a field of exactly the limit', () => {
    expect(splittingField('x^4 + x + 1', { limits: { fieldDegree: 24 } }).degree).toBe(24);
    expect(codeOf(() => splittingField('x^4 + x + 1', { limits: { fieldDegree: 23 } }))).toBe('limit');
  });

  it('reports each step, and runs a named splitter', () => {
    const factorizer = createFactorizer({ extensionSplitter: 'charpoly' });
    const totals: number[] = [];
    factorizer.events.on('field:extended', ({ total }) => totals.push(total));
    expect(factorizer.splittingField('x^4 + x + 1').strategies.extensionSplitter).toEqual(['charpoly']);
    expect(totals).toEqual([4, 12, 24]);
  });

  it('has nothing to adjoin for a constant, and refuses zero, several variables and a spent deadline', () => {
    expect(splittingField('5').toJSON()).toMatchObject({ over: 'Q', degree: 1, roots: [] });
    expect(codeOf(() => splittingField('0'))).toBe('zero');
    expect(codeOf(() => splittingField('x^2 - y'))).toBe('unsupported');
    expect(codeOf(() => splittingField('x^6 + 24*x - 20', { timeoutMs: 20 }))).toBe('timeout');
  });

  it('prints, and comes back from its JSON', () => {
    const result = splittingField('(x^2 + 1)^2');
    expect(result.toString()).toBe(
      'Q[r1]/(r1^2 + 1)\ndegree 2\nroots: -r1 (multiplicity 2), r1 (multiplicity 2)',
    );
    expect(result.toLatex()).toContain('\\mathbb{Q}[r_{1}]/\\left(r_{1}^{2} + 1\\right)');
    expect(SplittingField.fromJSON(result.toJSON(), createFactorizer()).toJSON()).toEqual(result.toJSON());
  });
});
