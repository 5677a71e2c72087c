import { primeField, Random } from '@polyfactor/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { degreeBounds } from '../recombination/newton-polygon.js';
import { PolynomialPlace } from './place.js';
import { PolynomialDomain } from './polynomial-ring.js';

const text = (f) =>
  f
    .coefficients()
    .map((c) => c.coefficients().join(''))
    .join();

function draw(domain, random, length, width) {
  const { constants } = domain;
  const row = () =>
    constants.polynomials.fromCoefficients(
      Array.from({ length: 1 + random.below(width) }, () => constants.random(random)),
    );
  return domain.polynomials.fromCoefficients([...Array.from({ length }, row), domain.one]);
}

it.each([
  [2, [0, 1]],
  [2, [1, 1]],
  [2, [1, 1, 0, 1]],
  [101, [7, 1]],
  [3, [1, 0, 1]],
])('agrees with arithmetic in GF(%d)[t][x] at the place %j', (p, coefficients) => {
  const domain = new PolynomialDomain(primeField(p));
  const v = domain.constants.polynomials.fromIntegers(coefficients);
  const place = new PolynomialPlace(domain, v);
  const each = (f, change) => domain.polynomials.fromCoefficients(f.coefficients().map(change));
  const modulo = (f, k) => text(each(f, (c) => c.remainder(v.power(k))));
  const precision = fc.integer({ min: 1, max: 40 });
  fc.assert(
    fc.property(precision, precision, fc.nat(12), fc.nat(), (k, l, e, seed) => {
      const random = new Random(seed);
      const [f, g] = [draw(domain, random, 12, 60), draw(domain, random, 5, 60)];
      const [a, b] = [place.reduce(f, k), place.reduce(g, k)];
      const back = (image) => text(place.represent(image));
      expect(back(a.multiply(b))).toBe(modulo(f.multiply(g), k));
      expect(back(a.remainder(b))).toBe(modulo(f.remainder(g), k));
      expect(back(place.resize(a, l))).toBe(modulo(f, Math.min(k, l)));
      const known = place.represent(a);
      expect(back(place.shiftUp(a, e, l))).toBe(modulo(known.scale(v.power(e)), l));
      expect(back(place.shiftDown(a, e, l))).toBe(
        modulo(
          each(known, (c) => c.quotient(v.power(e))),
          l,
        ),
      );
    }),
    { numRuns: 20 },
  );
});

it('bounds the degrees in f·g′/g by the Newton polygon (Lemma 5.5)', () => {
  const domain = new PolynomialDomain(primeField(101));
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const [g, h] = [draw(domain, random, 4, 9), draw(domain, random, 6, 9)];
      fc.pre(!g.multiply(h).coefficient(0).isZero());
      const bounds = degreeBounds(g.multiply(h));
      expect(
        h
          .multiply(g.derivative())
          .coefficients()
          .filter((c, i) => c.degree > bounds[i]),
      ).toEqual([]);
    }),
  );
  const { x, one } = domain.constants.polynomials;
  expect(
    degreeBounds(
      domain.polynomials.fromCoefficients([x.power(3), domain.zero, domain.zero, domain.zero, one]),
    ),
  ).toEqual([2, 1, 0, 0]);
});
