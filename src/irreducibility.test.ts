import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createFactorizer, factor, Irreducibility, isIrreducible, parse, parseField } from './index.js';
import { FIELDS, productTexts } from './products.fixture.js';
import { checkReason } from './reasons.fixture.js';

const refusal = (code) => expect.objectContaining({ code });

function expectRight(f, options = {}) {
  const { irreducible, reason } = isIrreducible(f, options);
  const { factors } = factor(f);
  expect(irreducible).toBe(factors.length === 1 && factors[0].multiplicity === 1);
  checkReason(f, reason);
  return reason;
}

const SEVERAL = ['Z', 'GF(2)', 'GF(101)', 'Q(i)'].map(
  (over) => [over, ['y', 'y^2', 'z', 'y*z^3'], 5] as const,
);

describe('isIrreducible', () => {
  it.each([...FIELDS, ...SEVERAL])(
    'over %s in %j agrees with the factors, for a reason that holds',
    (name, symbols, degree) => {
      const over = parseField(name);
      const property = (text, seed, shortcuts) => {
        const f = parse(text, { over });
        expect(expectRight(f, { seed, shortcuts }).text).toBe(isIrreducible(f, { shortcuts }).reason.text);
        const largest = factor(f).factors.at(-1).factor;
        expectRight(largest, { seed, shortcuts });
      };
      fc.assert(fc.property(productTexts(symbols, degree, 2), fc.nat(), fc.boolean(), property), {
        numRuns: 6,
      });
    },
  );

  it.each([
    ['constant', 'Z', '6'],
    ['linear', 'Z', '2*x + 2'],
    ['linear-in', 'Z', 'x*(y^2 + y + 1) + y^2 - 1'],
    ['no-roots', 'Q', 'x^3 - x/2 - 1'],
    ['eisenstein', 'Z', '5*x^7 + 30*x - 15'],
    ['eisenstein', 'Z', 'x^4 + 1'],
    ['newton-polygon', 'Z', 'x^5 + 8*x^2 + 4'],
    ['newton-polygon', 'Q', '1 + x + x^2/2 + x^3/6 + x^4/24 + x^5/120 + x^6/720'],
    ['degrees', 'Z', 'x^5 - x - 1'],
    ['degrees', 'Z', 'x^4 + 8*x + 12'],
    ['degrees', 'Q(i)', 'x^4 + i*x + 3'],
    ['degrees', 'GF(101)', '(x + y + 1)^4 + x*y + 3*x + 2'],
    ['cyclotomic', 'Z', 'x^64 - x^32 + 1'],
    ['capelli', 'Z', 'x^60 - x^20 - 1'],
    ['recombination', 'Z', 'x^4 - 10*x^2 + 1'],
    ['rabin', 'GF(2)', 'x^521 + x^32 + 1'],
    ['rabin', 'GF(2)', 'x^521 + x^489 + 1'],
    ['rabin', 'GF(2)', 'x^127 + x^126 + 1'],
    ['rabin', 'GF(2)', 'x^256 + x^10 + x^5 + x^2 + 1'],
    ['rabin', 'GF(101)', 'x^101 - x - 1'],
    ['ben-or', 'GF(2)', 'x^8 + x^4 + x^3 + x + 1'],
    ['ben-or', 'GF(257)', 'x^64 - 3'],
    ['subfield', 'GF(8)', 'x^4 + x + 1'],
    ['subfield', 'Q(i)', 'x^5 - 2'],
    ['polytope', 'GF(7)', 'x^5 + y^7 + x*y + 1'],
    ['polytope', 'Z', 'x^31 + y^37 + z^41 + x*y*z'],
    ['image', 'Z', 'x^2 + y^2 - 1'],
    ['image', 'Q(t)[z]/(z^2 - t)', 'x^4 + z*x + t'],
    ['gauss', 'Q(t)', 'x^4/t + x + 1'],
    ['factorization', 'Q(i)', 'x^4 - 10*x^2 + 1'],
  ])('gives the reason %s over %s for %s', (kind, over, text) => {
    expect(expectRight(parse(text, { over })).kind).toBe(kind);
  });

  it.each([
    ['Z', 'x^4 + 4'],
    ['Z', 'x^20 + 4'],
    ['Z', 'x^70 + x^35 + 1'],
    ['Z', '(x^40 + 3*x + 1)*(x^41 - 5*x + 7)'],
    ['GF(2)', '(x^127 + x + 1)*(x^127 + x^63 + 1)'],
    ['GF(2)', '(x^89 + x^38 + 1)*(x^127 + x + 1)'],
    ['GF(101)', '(x^50 + 1)*(x + 1)'],
    ['GF(4)', 'x^4 + x + 1'],
  ])('finds a factor over %s of %s', (over, text) => {
    expect(expectRight(parse(text, { over })).kind).toBe('factor');
  });

  it.each([
    ['GF(2)', 'x^100001 + x + 1', 'x^2 + x + 1'],
    ['Z', '(x^3 + 2*x + 5)*(x^8001 + x + 7)', 'x^3 + 2*x + 5'],
    ['Z', '(x^5 + x + 3)^2*(x^8001 + x + 7)', 'x^5 + x + 3'],
    ['Q(i)', '(x - i)*(x^2001 + x + 7)', 'x - i'],
    ['Z', '(y + z + 1)*(x^3000*y + x^1500*z + (y + z + 3)^4)', 'y + z + 1'],
  ])('stops at the first factor over %s of %s', (over, text, expected) => {
    expect(String(isIrreducible(parse(text, { over })).reason.factor)).toBe(expected);
  });

  it('refuses zero, and takes a typed product at its word', () => {
    expect(() => isIrreducible('x - x')).toThrow(refusal('zero'));
    expect(isIrreducible('3*(x^900000 + x^7 + 1)*(x + 2)').toString()).toBe(
      'Reducible over Q. It has the proper factor x + 2.',
    );
  });

  it('prints as text and LaTeX, and comes back from JSON', () => {
    expect(isIrreducible('x^4 + 8*x + 12').toString()).toBe(
      'Irreducible over Q. It splits into degrees 1 + 3 modulo 5 and 2 + 2 modulo 17, and no proper factor has a degree that fits all of these.',
    );
    expect(isIrreducible('x^4 + 4').toLatex()).toBe(
      '\\text{Reducible. It has the proper factor } x^{2} - 2 x + 2 \\text{.}',
    );
    for (const json of ['x^2 + 1', 'x^2 + i'].map((text) => isIrreducible(text, { over: 'Q(i)' }).toJSON()))
      expect(Irreducibility.fromJSON(JSON.parse(JSON.stringify(json)), createFactorizer()).toJSON()).toEqual(
        json,
      );
  });

  it('takes named strategies, and no shortcut if told so', () => {
    const named = isIrreducible('x^4 - 10*x^2 + 1', { recombiner: 'knapsack', lifter: 'quadratic' });
    expect(named).toMatchObject({ reason: { by: 'knapsack' }, strategies: { lifter: ['quadratic'] } });
    const modular = isIrreducible('x^127 + x + 1', { over: 'GF(2)', modularFactorer: 'berlekamp' });
    expect(modular).toMatchObject({ irreducible: true, strategies: { modularFactorer: ['berlekamp'] } });
    expect(expectRight(parse('x^7 - 2'), { shortcuts: false }).kind).not.toBe('eisenstein');
  });

  it('keeps a deadline, and sends events', () => {
    expect(() => isIrreducible('x^132049 + x^7000 + 1', { over: 'GF(2)', timeoutMs: 100 })).toThrow(
      refusal('timeout'),
    );
    const factorizer = createFactorizer();
    const stages = new Set();
    factorizer.events.on('stage:start', ({ stage }) => stages.add(stage));
    factorizer.isIrreducible('x^521 + x^32 + 1', { over: 'GF(2)' });
    expect([...stages]).toEqual(['irreducibility', 'square-free', 'ben-or', 'rabin']);
  });

  it("asks a plugin's method, and checks its answer", () => {
    const by = (evidence) =>
      createFactorizer({
        plugins: [{ role: 'method', name: 'mine', factor: (f) => factor(f), irreducibility: () => evidence }],
        method: 'mine',
      }).isIrreducible('x^4 + 4');
    expect(by(undefined).irreducible).toBe(false);
    expect(String(by({ kind: 'factor', factor: parse('x^2 + 2*x + 2') }).reason.factor)).toBe(
      'x^2 + 2*x + 2',
    );
    expect(() => by({ kind: 'factor', factor: parse('x + 1') })).toThrow('no proper divisor');
    expect(() => by({ kind: 'factorization' })).toThrow('a reducible polynomial is irreducible');
    expect(() => by({ kind: 'hunch' })).toThrow('no known kind');
  });
});
