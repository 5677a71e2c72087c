import fc from 'fast-check';

/** Fields of every kind, each with the symbols that coefficients may use, and a degree that is quick there. */
export const FIELDS: readonly (readonly [over: string, symbols: string[], degree: number])[] = [
  ['Q', [], 20],
  ['GF(2)', [], 60],
  ['GF(101)', [], 60],
  ['GF(2305843009213693951)', [], 14],
  ['GF(4)', ['a'], 14],
  ['GF(729)', ['a'], 14],
  ['Q(i)', ['i'], 10],
  ['Q[a]/(3*a^3 + a + 5)', ['a'], 5],
  ['Q[a,b]/(a^2 - 2, b^2 - a)', ['a', 'b'], 4],
  ['Q(s,t)', ['s', 't', '1/t'], 3],
  ['GF(2)(t)', ['t'], 5],
  ['GF(5)(s,t)', ['s', 't'], 3],
  ['Q(t)[z]/(z^2 - t^3 - 1)', ['t', 'z'], 2],
  ['GF(3)(t)[z]/(z^3 - t)', ['t', 'z'], 2],
];

/** Text for a product of powers of up to `most` polynomials in x or a power of x. Many are linear, and none is constant. */
export function productTexts(symbols: readonly string[], degree: number, most: number): fc.Arbitrary<string> {
  const small = fc.integer({ min: -9, max: 9 });
  const coefficient = fc
    .tuple(small, small, fc.constantFrom('0', ...symbols))
    .map(([a, b, symbol]) => `(${a} + (${b})*${symbol})`);
  const lower = fc.oneof(
    fc.array(coefficient, { minLength: 1, maxLength: 1 }),
    fc.array(coefficient, { minLength: 2, maxLength: degree, size: 'max' }),
  );
  const power = fc.tuple(fc.constantFrom('1', '7', ...symbols), lower, fc.constantFrom(1, 1, 1, 1, 2));
  return fc
    .tuple(fc.array(power, { minLength: 1, maxLength: most }), fc.constantFrom(1, 1, 1, 2))
    .map(([powers, k]) =>
      powers
        .map(([lead, others, exponent]) => {
          const terms = [...others, lead].map((c, i) => `${c}*x^${k * i}`);
          return `(${terms.join(' + ')})^${exponent}`;
        })
        .join('*'),
    );
}
