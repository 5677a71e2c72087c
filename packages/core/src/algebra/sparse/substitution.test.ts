import fc from 'fast-check';
import { expect, it } from 'vitest';
import { elements, polynomials, RINGS } from './polynomial.fixture.js';
import { Polynomial } from './polynomial.js';

const VARIABLES = ['x', 'y', 'z'];

function termByTerm(f: Polynomial, values: Record<string, Polynomial>): Polynomial {
  const images = VARIABLES.map((name) => values[name] ?? Polynomial.variable(f.ring, name));
  return f
    .terms()
    .map(({ coefficient, exponents }) =>
      images.reduce(
        (term, image, v) => term.multiply(image.power(exponents[v])),
        f.power(0).scale(coefficient),
      ),
    )
    .reduce((sum, term) => sum.add(term), f.scale(0));
}

it.each(RINGS)('substitution and evaluation over $name act on each term', (ring) => {
  const value = polynomials(ring, ['w', 'x', 'z'], 2, 2);
  const values = fc.record({ z: value, x: value, y: value }, { requiredKeys: [] });
  const point = fc.array(elements(ring), { minLength: 3, maxLength: 3 });
  fc.assert(
    fc.property(polynomials(ring, VARIABLES, 6, 8), values, point, (f, replacements, at) => {
      expect(f.substitute(replacements).equals(termByTerm(f, replacements))).toBe(true);
      const constants = Object.fromEntries(
        VARIABLES.map((name, v) => [name, Polynomial.constant(ring, at[v])]),
      );
      expect(String(f.evaluate(at))).toBe(String(termByTerm(f, constants)));
    }),
    { numRuns: 25 },
  );
});
