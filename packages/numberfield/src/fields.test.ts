import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorizer } from './factorizer.fixture.js';

const valueOf = (text, over) => factorizer.parse(text, { over }).toString();

describe('a field', () => {
  it.each([
    ['GF(9)', 'GF(3)[a]/(a^2 + 2*a + 2)', 2],
    ['GF(4)[b]/(b^2+b+a)', 'GF(2)[a,b]/(a^2 + a + 1, a + b^2 + b)', 4],
    ['GF(5)[a]/(2*a - 1)', 'GF(5)[a]/(2*a + 4)', 1],
    ['Q(i)', 'Q[i]/(i^2 + 1)', 2],
    ['Q(sqrt(2), sqrt(3))', 'Q[sqrt2,sqrt3]/(sqrt2^2 - 2, sqrt3^2 - 3)', 4],
    ['Q[a]/(a^2-2, a^4-4, 0)', 'Q[a]/(a^2 - 2, a^4 - 4, 0)', 2],
    ['Q[a,b]/(a*b^2 - 1, a^2 - 2)', 'Q[a,b]/(a*b^2 - 1, a^2 - 2)', 4],
    ['Q[a,b]/(a - b, b^3 - 2)', 'Q[a,b]/(a - b, b^3 - 2)', 3],
  ])('%s is %s, of dimension %d, and reads its own name back', (text, name, dimension) => {
    expect(factorizer.parseField(text)).toMatchObject({ name, dimension });
    expect(factorizer.parseField(name).name).toBe(name);
  });

  it("writes elements in the user's generators", () => {
    expect(valueOf('b^3', 'Q[a,b]/(a^2 - 2, b^3 - a - 1)')).toBe('a + 1');
    expect(valueOf('a^3', 'Q[a,b]/(a^3 - b - 1, b^2 - 2)')).toBe('b + 1');
    expect(valueOf('b^3', 'GF(2)[a,b]/(a^2+a+1, b^2+b+a)')).toBe('a*b + a + b');
    expect(valueOf('1/(1 + a)', 'Q[a]/(3*a^2 - 2)')).toBe('-3*a + 3');
    expect(valueOf('a*x', 'Q[a]/(2*a - 3)')).toBe('3/2*x');
  });

  it.each([
    ['Q[a]/(a^2-1)', '(a - 1)*(a + 1)'],
    ['Q[a]/(a^2)', 'so a is a zero divisor'],
    ['GF(5)[a]/(a^2+1)', '(a + 2)*(a + 3)'],
    ['GF(2)[a]/(a^2+1)', '(a + 1)^2'],
    ['Q[a,b]/(a^2-2, b^2-8)', '(X^2 - 18)*(X^2 - 2)'],
    ['GF(2)[a,b]/(a^2+a+1, b^2+b+1)', 'zero divisor'],
    ['Q[a,b]/(a^2-2, (b-a)^2)', 'so b^2 - 2 is a zero divisor'],
    ['Q[a,b]/(a^2-b)', 'a relation is missing'],
    ['Q[a]/(0)', 'a relation is missing'],
    ['Q[a]/(a - 1, a - 2)', 'contains 1'],
    ['GF(3)[a]/(3*a + 1)', 'contains 1'],
  ])('%s is refused, with the evidence %s', (text, evidence) => {
    expect(() => factorizer.parseField(text)).toThrow(
      expect.objectContaining({ code: 'not-a-field', message: expect.stringContaining(evidence) }),
    );
  });

  it.each(['Q[a]/(a^100000 - 2)', 'GF(2)[a]/(a^100000 + a + 1)'])('%s is past a limit', (text) => {
    expect(() => factorizer.parseField(text)).toThrow(expect.objectContaining({ code: 'limit' }));
  });
});

it.each([
  'Q[a]/(3*a^3 - 2*a + 7)',
  'Q[a,b]/(a^2 + b - 3*a*b, 2*b^2 + a*b - 5)',
  'GF(7)[a,b]/(a + b^2, a^2 - a*b + b + 3)',
])('%s obeys the field laws, and prints what it reads', (over) => {
  const field = factorizer.parseField(over);
  const { ground } = field;
  const fraction = ([n, d]) => ground.divide(ground.fromInteger(BigInt(n)), ground.fromInteger(BigInt(d)));
  const element = fc
    .array(fc.tuple(fc.integer({ min: -99, max: 99 }), fc.integer({ min: 1, max: 6 })), {
      minLength: field.dimension,
      maxLength: field.dimension,
    })
    .map((pairs) => field.fromCoordinates(pairs.map(fraction)));
  fc.assert(
    fc.property(element, element, element, (a, b, c) => {
      const same = (x, y) => expect(field.format(x)).toBe(field.format(y));
      same(field.multiply(a, field.add(b, c)), field.add(field.multiply(a, b), field.multiply(a, c)));
      same(field.multiply(a, field.multiply(b, c)), field.multiply(field.multiply(a, b), c));
      if (!field.isZero(b)) same(field.multiply(field.divide(a, b), b), a);
      expect(field.equals(factorizer.parse(field.format(a), { over: field }).leadingCoefficient, a)).toBe(
        true,
      );
    }),
    { numRuns: 20 },
  );
});
