import { assembleFactorizer } from '@polyfactor/core';
import { zxPlugin } from '@polyfactor/zx';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorizer } from '../factorizer.fixture.js';
import { linearFactors } from '../roots.js';
import { numberFieldPlugin } from '../plugin.js';

const SEVEN_ROOTS = 'Q[a,b,c,d,e,f,g]/(a^2-2, b^2-3, c^2-5, d^2-7, e^2-11, f^2-13, g^2-17)';
/** The splitting field of x^4 + x + 1. */
const QUARTIC = 'Q[a,b,c]/(a^4+a+1, b^3+a*b^2+a^2*b+a^3+1, c^2+(a+b)*c+a^2+a*b+b^2)';

const degreesOf = (text, over) =>
  factorizer.factor(text, { over }).factors.map(({ factor }) => factor.totalDegree);

function eventsOf(body) {
  const events = [];
  const listen = (event) => events.push(event);
  factorizer.events.on('*', listen);
  body();
  factorizer.events.off('*', listen);
  return events;
}

/** The linear factors of a square-free polynomial, by a method that asks for nothing else. */
function rootsOf(f) {
  const found = [];
  const factor = (g, run) => {
    found.push(...linearFactors(g.ring, g.toDense().monic(), run));
    return factorizer.factor(g);
  };
  const supports = (g) => g.ring === f.ring;
  const method = { role: 'method', name: 'roots', description: 'Roots', citation: 'None', supports, factor };
  assembleFactorizer([zxPlugin, numberFieldPlugin, { name: 'roots', strategies: [method] }]).factor(f, {
    method: 'roots',
  });
  return found;
}

it.each([
  ['x^2 - 2', 'Q[a]/(a^90 - 2)', [1, 1]],
  ['x^2 - 6', SEVEN_ROOTS, [1, 1]],
  ['x^2 - 19', SEVEN_ROOTS, [2]],
  ['x^4 - 38*x^2 + 225', 'Q[a,b,c,d,e]/(a^2-2, b^2-3, c^2-5, d^2-7, e^2-17)', [1, 1, 1, 1]],
  ['x^8 + 6*x^4 + 1', 'Q[w,z,r]/(w^2+w+1, z^6+z^5+z^4+z^3+z^2+z+1, r^7-13)', [8]],
  ['x^4 + x + 1', QUARTIC, [1, 1, 1, 1]],
  ['x^2 - 229', QUARTIC, [1, 1]],
  ['x^12 - 2', 'Q[a]/(a^24 - 2)', [1, 1, 2, 2, 2, 4]],
  ['x^16 + 1', 'Q[a]/(a^32 + 1)', new Array(16).fill(1)],
  ['x^24 - x - 1', 'Q[a]/(a^24 - a - 1)', [1, 23]],
  ['x^8 + 1', 'Q[a]/(a^32 + 1)', new Array(8).fill(1)],
])('splits %s over %s', (text, over, degrees) => {
  expect(degreesOf(text, over)).toEqual(degrees);
});

describe.each([
  ['Q[a]/(3*a^24 - 5*a^7 + a + 10)', ['a', 'a^5', 'a^23']],
  ['Q[a]/(a^24 - a^12 + 1)', ['a^6', 'a^9', 'a']],
  ['Q[a]/(a^24 - 2)', ['a^12', 'a^8', 'a^3']],
  ['Q[a,b,c,d]/(a^2 - 2, 3*b^2 + 1, c^2 - 5, d^3 - 7)', ['a', 'b*c', 'd']],
  ['Q[a,b,c,d]/(a^4 - b - 1, b^3 - d, c - 2*d - 1, 2*d^2 - 3)', ['c', 'b', 'a']],
  [QUARTIC, ['a', 'b', 'c']],
  ['Q[a,b]/(a^5 + b^2 - a*b - 3, b^5 + a^2*b - 2)', ['a', 'b', 'a*b']],
])('over %s', (name, elements) => {
  const over = factorizer.parseField(name);
  const coefficient = fc
    .tuple(
      fc.integer({ min: -3, max: 3 }),
      fc.integer({ min: -2, max: 2 }),
      fc.constantFrom(...elements),
      fc.constantFrom(1, 1, 3),
    )
    .map(([c, weight, element, denominator]) => `(${c} + ${weight}*${element})/${denominator}`);
  // Some are irreducible over a subfield, and split further up.
  const piece = fc.oneof(
    fc.tuple(coefficient, coefficient).map(([b, c]) => `(x^2 + ${b}*x + ${c})`),
    fc.tuple(coefficient, fc.constantFrom(2, 3)).map(([c, k]) => `(x^${k} - (${c})^${k})`),
    fc.constantFrom('(x^2 - 2)', '(x^2 + 3)', '(x^4 + 1)', '(x^3 - 7)', '(x^2 - 229)', '(x^4 - 10*x^2 + 1)'),
  );

  it('the shortcuts, all-ideals and the search for roots agree with belabas', () => {
    fc.assert(
      fc.property(piece, piece, (left, right) => {
        const f = factorizer.parse(`${left}*${right}`, { over });
        const general = factorizer.factor(f, { extensionSplitter: 'belabas', shortcuts: false });
        for (const options of [{}, { extensionSplitter: 'all-ideals', shortcuts: false }])
          expect(factorizer.factor(f, options).toString()).toBe(general.toString());
        const factors = general.factors.map(({ factor }) => factor);
        const texts = (list) => list.map((g) => over.format(g.coefficient(0))).sort();
        const linear = factors.map((g) => g.toDense()).filter(({ degree }) => degree === 1);
        expect(texts(rootsOf(factors.reduce((a, b) => a.multiply(b))))).toEqual(texts(linear));
      }),
      { numRuns: 2, seed: 15 },
    );
  });
});

it.each([
  ['Q[a,b,c,d]/(a^2-2, b^2-3, c^2-5, d^2-30)', 'the equation of d is a multiple of'],
  ['Q[a,b]/(a^8-2, (b-a)^2)', 'is a zero divisor'],
  ['Q[a,b]/(a^4-4, b^4-3)', '(a^2 - 2)'],
])('refuses the tower %s', (text, evidence) => {
  expect(() => factorizer.parseField(text)).toThrow(
    expect.objectContaining({ code: 'not-a-field', message: expect.stringContaining(evidence) }),
  );
});

it('deflates, and finds roots among the powers of a generator, as the general route would', () => {
  const over = factorizer.parseField('Q[a]/(a^24 - a^12 + 1)');
  const constant = fc.tuple(fc.constantFrom(1, 1, -1, 4, 27), fc.constantFrom(0, 0, 6, 12, 36));
  fc.assert(
    fc.property(fc.constantFrom(9, 10, 12), constant, (k, [c, e]) => {
      const f = factorizer.parse(`x^${k} - (${c})*a^${e}`, { over });
      const general = factorizer.factor(f, { extensionSplitter: 'belabas', shortcuts: false });
      expect(factorizer.factor(f).toString()).toBe(general.toString());
      expect(rootsOf(f)).toHaveLength(
        general.factors.filter(({ factor }) => factor.totalDegree === 1).length,
      );
    }),
    { numRuns: 4, seed: 15 },
  );
});

it('sends the same events over a field that has been used before', () => {
  const over = factorizer.parseField(QUARTIC);
  const events = () => eventsOf(() => factorizer.factor('(x^2 - 229)*(x^3 - 2)', { over }));
  const first = events();
  factorizer.factor('x^6 - a*c', { over });
  expect(events()).toEqual(first);
});

it('leaves the subfields alone when shortcuts are off or a splitter is named', () => {
  const stages = (options) =>
    eventsOf(() => factorizer.factor('x^2 - a^2', { over: QUARTIC, ...options })).map(({ stage }) => stage);
  expect(stages({})).toContain('subfield');
  expect(stages({ shortcuts: false })).not.toContain('subfield');
  expect(stages({ extensionSplitter: 'all-ideals' })).not.toContain('subfield');
});
