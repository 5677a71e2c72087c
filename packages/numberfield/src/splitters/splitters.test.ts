import { Polynomial, standaloneRun } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorizer } from '../factorizer.fixture.js';
import { charpoly, multiplicationMatrix } from './charpoly.js';

const SPLITTERS = [
  'trager',
  'charpoly',
  'charpoly:minimal=true',
  'charpoly:paper=true',
  'belabas',
  'all-ideals',
];

describe('Sun and Wang, Example 6.1', () => {
  const field = factorizer.parseField('Q[x1,x2]/(x1^2 + 1, x2^2 + x1)');
  const dense = (text) => factorizer.parse(text, { over: field }).toDense();
  const f = dense('y^3 + (x1*x2 - 2*x1 - x2)*y^2 + (x1*x2 + 2*x2 - 2)*y + x1 - x1*x2');
  const texts = (factors) => factors.map((g) => Polynomial.fromDense(g, 'y').toString()).sort();
  const FACTORS = texts(['y + x1*x2', 'y - x1 - x2', 'y - x1'].map(dense));

  /** The polynomials that the splitter asks to have factored over Q, and its answer. */
  function split(r, others = {}) {
    const asked = [];
    const factor = (g) => (asked.push(g.toString().replaceAll('lambda', 'L')), factorizer.factor(g));
    return {
      asked,
      factors: texts(
        charpoly.split({ field, polynomial: f }, { ...standaloneRun(), factor }, { r, ...others }),
      ),
    };
  }

  it('has the printed matrix, whose basis has x2 before x1', () => {
    const rows = multiplicationMatrix(field, f, dense('x1 + 2*x2 + y'), standaloneRun());
    const swapped = (list) => list.map((_, i) => list[[0, 2, 1, 3][i % 4] + i - (i % 4)]);
    const printed = swapped(rows).map((row) =>
      swapped(row)
        .map(({ numerator }) => numerator)
        .join(' '),
    );
    expect(printed[0]).toBe('0 2 1 0 1 0 0 0 0 0 0 0');
    expect(printed[8]).toBe('0 0 -1 1 2 -2 0 -1 0 3 3 -1');
    expect(printed[11]).toBe('0 1 1 0 -2 0 -1 2 3 -3 -1 0');
  });

  it.each([{}, { paper: true }, { minimal: true }])('splits at once with the first r, given %o', (others) => {
    expect(split('x1 + 2*x2 + y', others)).toEqual({
      asked: [
        'L^12 + 26*L^10 - 116*L^9 + 371*L^8 - 2064*L^7 + 6802*L^6 - 17916*L^5 + 49922*L^4 - 109088*L^3 + 155984*L^2 - 134592*L + 55872',
      ],
      factors: FACTORS,
    });
  });

  it.each([{}, { paper: true }])('recurs on a quadratic with the second r, given %o', (others) => {
    expect(split('-3/2*x1 - 1/2*x2 + y; -2*x1 - 2*x2 + y', others)).toEqual({
      asked: [
        'L^12 + 7/2*L^10 - 7/2*L^9 + 113/8*L^8 - 3/2*L^7 + 33/4*L^6 + 41/4*L^5 + 273/64*L^4 + 67/16*L^3 + 467/128*L^2 + 169/128*L + 89/512',
        'L^8 + 4*L^6 + 20*L^5 + 23*L^4 + 40*L^3 + 102*L^2 + 100*L + 34',
      ],
      factors: FACTORS,
    });
  });

  it('has each factor once in the minimal polynomial of the second r', () => {
    const { asked, factors } = split('-3/2*x1 - 1/2*x2 + y; -2*x1 - 2*x2 + y', { minimal: true });
    const product = '(L^4 + 5/2*L^2 - 9/2*L + 89/8)*(L^4 + 1/2*L^2 + 1/2*L + 1/8)';
    expect([asked[0], asked.length, factors]).toEqual([String(factorizer.parse(product)), 2, FACTORS]);
  });

  it.each([{}, { paper: true }, { minimal: true }])(
    'ends from an r that separates nothing, given %o',
    (others) => {
      expect(split('1; x1', others).factors).toEqual(FACTORS);
    },
  );
});

describe('a polynomial over Q from its images', () => {
  const over =
    'Q[a,b]/(1234567*a^2 + 7654321*b^2 - 99991*a*b + b - 3, 7777777*a*b - 31337*b^2 + 424243*a + 5)';
  const field = factorizer.parseField(over);
  const f = factorizer.parse('(y^2 + a*b*y + b^2)*(y + a^2)*(y - b^3)', { over: field }).toDense();
  const element = { f, r: f.ring.x, mustSeparate: true };

  it.each([
    ['norm', (run) => field.operations.squareFreeNorm(f, run)],
    ['characteristic polynomial', (run) => field.operations.characteristicOf(element, run)],
    ['minimal polynomial', (run) => field.operations.minimalOf(element, run)],
  ])('is as the %s what the bound would give', (_, compute) => {
    const run = standaloneRun();
    expect(compute(run).equals(field.operations.norm(f, run.deadline))).toBe(true);
  });

  it.each(['trager', 'charpoly', 'charpoly:minimal=true'])(
    'is not misled in %s by a first prime that joins two roots',
    (extensionSplitter) => {
      // Modulo 1073741827, the first prime, this is (x − i)².
      const text = '(x - i)*(x - i - 1073741827)';
      const options = { over: 'Q(i)', extensionSplitter, shortcuts: false, timeoutMs: 5000 };
      expect(factorizer.factor(text, options).factors).toHaveLength(2);
    },
  );
});

describe.each(SPLITTERS)('%s', (extensionSplitter) => {
  it.each([
    ['x^4 + 1', 'Q(i)', '(x^2 - i)*(x^2 + i)'],
    ['x^2 - x - 1', 'Q[a]/(a^2 - 5)', '(x - 1/2*a - 1/2)*(x + 1/2*a - 1/2)'],
    // The defect is 1000, and no denominator shows in the input.
    ['x^2 - 2', 'Q[a]/(a^2 - 2000000)', '(x - 1/1000*a)*(x + 1/1000*a)'],
    ['x^3 - 2*x', 'Q[a]/(a^2 - 2)', 'x*(x - a)*(x + a)'],
    ['x^2 - 4', 'Q[a]/(3*a - 2)', '(x - 2)*(x + 2)'],
    // No prime is inert in this field, and the polynomial splits modulo every prime ideal.
    [
      'x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576',
      'Q(sqrt(7), sqrt(11))',
      'x^8 - 40*x^6 + 352*x^4 - 960*x^2 + 576',
    ],
    ['x^4 - 10*x^2 + 1', 'Q(sqrt(2), sqrt(5))', '(x^2 - 2*sqrt2*x - 1)*(x^2 + 2*sqrt2*x - 1)'],
  ])('factors %s over %s', (text, over, expected) => {
    const result = factorizer.factor(text, { over, extensionSplitter, shortcuts: false });
    expect(result.toString()).toBe(factorizer.factor(expected, { over }).toString());
    expect(result.factors).toHaveLength(expected.split(/(?<=[)x])\*\(/).length);
    expect(result.strategies.extensionSplitter).toEqual([extensionSplitter.split(':')[0]]);
  });
});

/** Sums of small multiples of these, with an occasional fraction. */
const polynomials = (names, degree) => {
  const coefficient = fc
    .tuple(
      fc.array(fc.integer({ min: -4, max: 4 }), { minLength: names.length, maxLength: names.length }),
      fc.constantFrom(1, 1, 1, 11),
    )
    .map(
      ([weights, denominator]) => `(${weights.map((w, i) => `${w}*${names[i]}`).join(' + ')})/${denominator}`,
    );
  return fc
    .array(coefficient, { minLength: 2, maxLength: degree + 1 })
    .map((list) => `(${list.map((c, i) => `${c}*x^${i}`).join(' + ')})`);
};

it.each([
  ['Q[a]/(a^3 - a - 1)', ['1', 'a', 'a^2']],
  ['Q[a]/(6*a^4 - 5*a + 100)', ['1', 'a', 'a^3']],
  ['Q[a,b]/(a^2 - 2, b^2 - a - 3)', ['1', 'a', 'a*b']],
  ['Q[a,b]/(a^2 + b - 3*a*b, 2*b^2 + a*b - 5)', ['1', 'a', 'b']],
  ['GF(4)', ['1', 'a']],
  ['GF(3)[a,b]/(a^2 + 1, b^3 - b - a - 1)', ['1', 'a', 'b']],
  ['GF(2^61 - 1)[a]/(a^2 + 1)', ['1', 'a']],
])('all strategies agree on random products over %s', (name, names) => {
  const over = factorizer.parseField(name);
  const lineups = [
    ...SPLITTERS.map((extensionSplitter) => ({ extensionSplitter })),
    ...['berlekamp', 'cantor-zassenhaus', 'kaltofen-shoup'].map((modularFactorer) => ({ modularFactorer })),
  ];
  fc.assert(
    fc.property(
      fc.array(polynomials(names, 3), { minLength: 2, maxLength: 3 }),
      fc.nat(),
      (factors, seed) => {
        const f = factorizer.parse(`${factors.join('*')}*${factors[0]}^${seed % 3}`, { over });
        fc.pre(!f.isZero());
        const [first, ...others] = lineups.map((lineup) => factorizer.factor(f, { ...lineup, seed }));
        expect(first.expand().equals(f)).toBe(true);
        // Each drawn factor is a product of those found, so there are at least as many.
        const drawn = factors.filter((text) => !factorizer.parse(text, { over }).isConstant()).length;
        expect(first.factors.reduce((sum, { multiplicity }) => sum + multiplicity, 0)).toBeGreaterThanOrEqual(
          drawn,
        );
        for (const other of others) expect(other.toString()).toBe(first.toString());
      },
    ),
    { numRuns: 15 },
  );
});

it('runs a named splitter over a finite field, and otherwise the modular factorer', () => {
  const used = (options) => factorizer.factor('x^16 - x', { over: 'GF(4)', ...options }).strategies;
  expect(used({ extensionSplitter: 'charpoly' }).extensionSplitter).toEqual(['charpoly']);
  expect(used({ extensionSplitter: 'belabas' }).extensionSplitter).toBeUndefined();
  expect(factorizer.factor('x^16 - x', { over: 'GF(4)', extensionSplitter: 'trager' }).factors).toHaveLength(
    10,
  );
});

it('finds gcds and square-free parts over a number field, past a prime that is unlucky', () => {
  // 1073741827 is the first prime that is tried.
  const over = 'Q[a]/(a^3 - 2)';
  expect(factorizer.gcd('(3*x - a)*(x - 1073741827)', 'a*(3*x - a)*x', { over }).toString()).toBe(
    'x - 1/3*a',
  );
  expect(factorizer.squareFree('(a*x + 1)^2*(x^2 - 1)', { over }).toString()).toBe(
    'a^2*(x + 1/2*a^2)^2*(x^2 - 1)',
  );
});
