import { Polynomial, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { convexHull, edgesOf, isIndecomposable } from './polygon.js';
import { polytopeWitness } from './polytope.js';

const supports = (width, max) =>
  fc.uniqueArray(fc.array(fc.nat(max), { minLength: width, maxLength: width }), {
    minLength: 2,
    maxLength: 6,
    selector: String,
  });
const polynomialOn = (support) =>
  Polynomial.fromTerms(
    Z,
    ['x', 'y', 'z', 'w'].slice(0, support[0].length),
    support.map((exponents) => ({ coefficient: 1n, exponents })),
  );

it('calls a polygon indecomposable just when only none or all of its steps close', () => {
  fc.assert(
    fc.property(supports(2, 7), (points) => {
      const vertices = convexHull(points);
      const ends = edgesOf(vertices).reduce(
        (sums, { step, length }) =>
          sums.flatMap(([x, y]) =>
            Array.from({ length: length + 1 }, (_, k) => [x + k * step[0], y + k * step[1]]),
          ),
        [[0, 0]],
      );
      expect(isIndecomposable(vertices, Infinity)).toBe(
        ends.filter(([x, y]) => x === 0 && y === 0).length === 2,
      );
    }),
    { numRuns: 300, seed: 1 },
  );
});

it.each([2, 3, 4])('finds no witness for a product in %d variables', (width) => {
  fc.assert(
    fc.property(supports(width, 2), supports(width, 30), (a, b) => {
      expect(polytopeWitness(polynomialOn(a).multiply(polynomialOn(b)))).toBeUndefined();
    }),
    { numRuns: 200, seed: 1 },
  );
});

it('gives the polygon of x^5 + y^3 + 1 as data', () => {
  expect(
    JSON.stringify(
      polytopeWitness(
        polynomialOn([
          [5, 0],
          [0, 3],
          [0, 0],
        ]),
      ),
    ),
  ).toBe('{"projection":[[1,0],[0,1]],"polygon":[[0,0],[5,0],[0,3]],"loneVertex":[0,0]}');
});
