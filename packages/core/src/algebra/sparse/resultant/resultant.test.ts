import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parse } from '../../../text/index.js';
import { primeField } from '../../rings/prime-field.js';
import { polynomials, RINGS } from '../polynomial.fixture.js';
import { Polynomial } from '../polynomial.js';
import { bezoutResultant } from './bezout.js';
import { subresultant } from './subresultants.js';

/** By minors, which takes no division. */
function determinant(rows: Polynomial[][], one: Polynomial): Polynomial {
  if (rows.length === 0) return one;
  return rows.reduce((sum, [first], i) => {
    if (first.isZero()) return sum;
    const minor = rows.toSpliced(i, 1).map((row) => row.slice(1));
    return sum.add(first.multiply(determinant(minor, one)).scale((-1) ** i));
  }, one.scale(0));
}

function sylvester(f: Polynomial, g: Polynomial, variable: string): Polynomial {
  const [m, n] = [f.degree(variable), g.degree(variable)];
  if (m < 0 || n < 0) return f.scale(0);
  const shifts = (h: Polynomial, count: number) =>
    Array.from({ length: count }, (_, i) =>
      Array.from({ length: m + n }, (_, j) =>
        m + n - count + i < j ? h.scale(0) : h.coefficient(variable, m + n - count + i - j),
      ),
    );
  return determinant([...shifts(f, n), ...shifts(g, m)], f.power(0));
}

describe.each([...RINGS, primeField(101)])('over $name', (ring) => {
  it.each([[['x']], [['x', 'y']], [['w', 'x', 'y']]])(
    "the resultant in x of %j is Sylvester's determinant",
    (variables) => {
      const operand = polynomials(ring, variables, variables.length < 3 ? 4 : 3, 5);
      fc.assert(
        fc.property(operand, operand, (f, g) => {
          expect(String(f.resultant(g, 'x'))).toBe(String(sylvester(f, g, 'x')));
        }),
        { numRuns: variables.length < 3 ? 15 : 5 },
      );
    },
  );

  it('the discriminant is lc^(2m − 2) times the squared differences of the roots', () => {
    const small = polynomials(ring, ['y'], 1, 2);
    fc.assert(
      fc.property(small, fc.array(small, { minLength: 1, maxLength: 4 }), (lead, roots) => {
        fc.pre(!lead.isZero());
        const f = roots.reduce((h, r) => h.multiply(Polynomial.variable(ring, 'x').subtract(r)), lead);
        const squares = roots.flatMap((r, i) => roots.slice(0, i).map((s) => r.subtract(s).power(2)));
        const expected = squares.reduce((a, b) => a.multiply(b), lead.power(2 * roots.length - 2));
        expect(String(f.discriminant('x'))).toBe(String(expected));
      }),
      { numRuns: 15 },
    );
  });
});

// 1073741827 is the first of the primes.
it.each([
  ['(y - 1)*x^5 + x^2 + y', 'y*x^3 + x + 1'],
  ['y*x^4 + y*x^3 + y', 'y*(y - 2)*x^3 + (y - 2)*x + 3'],
  ['1073741827*x^3 + x^2 + 5', 'x^3 - 7*x + 1'],
  ['x^9 + x^2 + y', '3*x^6 + x*y + 1'],
])('the three methods agree on %s and %s, whose degrees drop', (...texts) => {
  const [f, g] = texts.map((text) => parse(text, { variables: ['x', 'y'] }));
  for (const method of [subresultant, bezoutResultant])
    expect(String(new Polynomial(method(f.list, g.list), ['y']))).toBe(String(f.resultant(g, 'x')));
});

it('finds the discriminants of general polynomials', () => {
  const cubic = parse('a*x^3 + b*x^2 + c*x + d').discriminant('x');
  expect(String(cubic)).toBe('-27*a^2*d^2 + 18*a*b*c*d - 4*a*c^3 - 4*b^3*d + b^2*c^2');
  expect(parse('a*x^5 + b*x^4 + c*x^3 + d*x^2 + e*x + f').discriminant('x').termCount).toBe(59);
});
