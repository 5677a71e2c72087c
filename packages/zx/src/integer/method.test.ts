import { assembleFactorizer, parse, Polynomial, Z } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { zxPlugin } from '../plugin.js';
import { distinctIrreducibles, fingerprint, poly } from './irreducibles.fixture.js';

const factorizer = assembleFactorizer([zxPlugin], {});
const factorDense = (f, options) => factorizer.factor(Polynomial.fromDense(f, 'x'), options);
const denseFactors = (f, options) => factorDense(f, options).factors.map(({ factor }) => factor.toDense());

describe.each(['auto', 'zassenhaus', 'knapsack'])('with the recombiner %s', (recombiner) => {
  it.each([2, 30, 300])('recovers products of irreducibles with %i-bit coefficients', (bits) => {
    const multiplicities = fc.array(fc.integer({ min: 1, max: 3 }), { minLength: 5, maxLength: 5 });
    fc.assert(
      fc.property(
        distinctIrreducibles(5, 9, bits),
        multiplicities,
        fc.constantFrom(1n, -1n, 360n),
        (factors, powers, unit) => {
          const f = Z.polynomials.product(factors.map((g, i) => g.power(powers[i]))).scale(unit);
          const result = factorDense(f, { recombiner });
          const found = result.factors.map(({ factor, multiplicity }) => [
            factor.toDense().coefficients().join(),
            multiplicity,
          ]);
          expect(found.sort()).toEqual(factors.map((g, i) => [g.coefficients().join(), powers[i]]).sort());
          expect(result.unit).toBe(unit);
        },
      ),
      { numRuns: 30 },
    );
  });
});

it.each([2, 3, 8388593, 8388617, 2 ** 31 + 11])('lifts from the prime %i', (firstPrime) => {
  fc.assert(
    fc.property(distinctIrreducibles(4, 6, 40), (factors) => {
      const method = { name: 'hensel', parameters: { firstPrime, primes: 1 } };
      expect(fingerprint(denseFactors(Z.polynomials.product(factors), { method }))).toEqual(
        fingerprint(factors),
      );
    }),
    { numRuns: 10 },
  );
});

it('gives the same factors of g(x^k) with and without shortcuts', () => {
  // The norm of u is a polynomial in x^k that splits, with the same constant term as a k-th power.
  const norms = [
    poly(4, 0, 0, 0, 1),
    poly(-8, 0, 0, 1),
    poly(1, 0, -10, 0, 1),
    poly(1, 0, -3, 0, 1),
    poly(-1, 0, 0, -4, 0, 0, 1),
  ];
  const small = fc
    .array(fc.integer({ min: -2, max: 2 }), { minLength: 2, maxLength: 5 })
    .map((list) => poly(...list));
  const inputs = fc.oneof(small, fc.constantFrom(...norms)).filter((g) => g.degree > 0);
  fc.assert(
    fc.property(inputs, inputs, fc.integer({ min: 1, max: 9 }), (g, h, k) => {
      const f = g.multiply(h).inflate(k);
      expect(factorDense(f, {}).toString()).toBe(factorDense(f, { shortcuts: false }).toString());
    }),
    { numRuns: 150 },
  );
});

it.each([
  ['x^4 + 4', '(x^2 - 2*x + 2)*(x^2 + 2*x + 2)'],
  ['x^4 - 10*x^2 + 1', 'x^4 - 10*x^2 + 1'],
  ['-2*x^5 + 4*x^4 - 2*x^3', '-2*x^3*(x - 1)^2'],
  ['x^2/6 - 2/27', '1/54*(3*x - 2)*(3*x + 2)'],
  ['x^6 - 4*x^3 - 1', '(x^2 - x - 1)*(x^4 + x^3 + 2*x^2 - x + 1)'],
])('factors %s', (input, output) => {
  expect(factorizer.factor(input).toString()).toBe(output);
});

it('announces each irreducible factor once, and the same events on each run', () => {
  const listening = assembleFactorizer([zxPlugin], {});
  const runs = [[], []].map((events) => {
    listening.events.removeAllListeners().on('*', (event) => events.push(event));
    listening.factor('x^2*(x^12 - 1)*(x^4 + 4)*(x^8 - 3*x^4 + 1)*(x^4 - 2)^2');
    return events;
  });
  const degrees = runs[0].filter(({ type }) => type === 'factor:found').map(({ degree }) => degree);
  expect(degrees.sort()).toEqual([1, 1, 1, 2, 2, 2, 2, 2, 4, 4, 4, 4]);
  expect(runs[1]).toEqual(runs[0]);
});

it('proves irreducibility from degree sets, with no lifting', () => {
  // The degrees are 1 + 3 modulo 2, and 2 + 2 modulo 3.
  const result = factorizer.factor('x^4 + 3*x^2 + 3*x + 1', { method: 'hensel:primes=2' });
  expect(result.factors).toHaveLength(1);
  expect(result.strategies.lifter).toBeUndefined();
});

it('finds square-free parts and gcds over Z and Q', () => {
  expect(factorizer.squareFree('3*(x^2 - 1)*(x^2 - 4)^3').toString()).toBe('3*(x^2 - 4)^3*(x^2 - 1)');
  expect(factorizer.gcd('6*(2*x + 1)*x', '-4*(2*x + 1)').equals(parse('4*x + 2'))).toBe(true);
  expect(factorizer.gcd('6*(2*x + 1)*x', '-4*(2*x + 1)', { over: 'Q' }).toString()).toBe('x + 1/2');
});

it('reads a large factor past the trailing test when the roots are large and alike', () => {
  // Modulo 3 the quintic stays irreducible and the other factor has three roots, so the quintic is the first true subset.
  for (const scale of [10n ** 4n, 10n ** 9n, 10n ** 30n]) {
    const scaled = (...cs) =>
      Z.polynomials.fromIntegers(cs.map((c, i) => BigInt(c) * scale ** BigInt(cs.length - 1 - i)));
    const factors = [scaled(3, -1, 0, 1), scaled(1, -1, 0, 0, 0, 1)];
    const options = { method: 'hensel:firstPrime=3,primes=1', recombiner: 'zassenhaus' };
    expect(fingerprint(denseFactors(Z.polynomials.product(factors), options))).toEqual(fingerprint(factors));
  }
});

it('mirrors the factors of g(x^3) into those of g(−x^3), and announces each', () => {
  const listener = assembleFactorizer([zxPlugin], {});
  const degrees = [];
  listener.events.on('factor:found', ({ degree }) => degrees.push(degree));
  expect(String(listener.factor('729*x^6 - 64'))).toBe(
    '(3*x - 2)*(3*x + 2)*(9*x^2 - 6*x + 4)*(9*x^2 + 6*x + 4)',
  );
  expect(degrees.sort()).toEqual([1, 1, 2, 2]);
});
