import { galoisField, primeField, Random, ringPower, standaloneRun, standardModulus } from '@polyfactor/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { factorBinomialDivisor } from './binomial.js';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { frobeniusMatrixOfAnyWidth } from './frobenius-matrix-multiword.js';
import { Frobenius } from './frobenius.js';
import { randomIrreducibles, sortedText } from './irreducibles.fixture.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';
import { randomPoly } from './splitting.js';
import { factorThroughSubfield } from './subfield-descent.js';

function fieldOf(p, k) {
  const ground = primeField(p);
  return k === 1 ? ground : galoisField(ground, standardModulus(ground, k).coefficients());
}
const general = (problem) => kaltofenShoup.factor(problem, standaloneRun(), {});
const isSquareFree = (f) => f.gcd(f.derivative()).degree === 0;

describe('descent to a subfield', () => {
  it.each([
    { p: 2n, k: 12, d: 1, n: 24 },
    { p: 2n, k: 24, d: 2, n: 12 },
    { p: 2n, k: 36, d: 18, n: 8 },
    { p: 3n, k: 24, d: 1, n: 12 },
    { p: 5n, k: 12, d: 3, n: 12 },
    { p: 2n ** 61n - 1n, k: 4, d: 2, n: 6 },
    { p: 2n ** 61n - 1n, k: 6, d: 1, n: 6 },
  ])('agrees with the general route from GF($p^$d) to GF($p^$k)', ({ p, k, d, n }) => {
    const field = fieldOf(p, k);
    const norm = (field.order - 1n) / (p ** BigInt(d) - 1n);
    const property = fc.property(fc.nat(), (seed) => {
      const random = new Random(seed);
      const draw = () =>
        field.add(ringPower(field, field.random(random), norm), field.fromInteger(random.bigintBelow(p)));
      const polynomial = field.polynomials.fromCoefficients([...Array.from({ length: n }, draw), field.one]);
      fc.pre(isSquareFree(polynomial));
      const factors = factorThroughSubfield({ field, polynomial }, standaloneRun(seed), general);
      expect(sortedText(factors)).toEqual(sortedText(general({ field, polynomial })));
    });
    fc.assert(property, { numRuns: 5 });
  });

  it.each([0, 1])('finds all roots of the modulus, moved by %i', (shift) => {
    const field = fieldOf(3n, 17);
    const modulus = field.polynomials.fromIntegers(field.modulus.polynomial.coefficients());
    const polynomial = modulus.translate(field.fromInteger(BigInt(shift)));
    const factors = factorThroughSubfield({ field, polynomial }, standaloneRun(), general);
    expect(factors).toHaveLength(17);
    expect(field.polynomials.product(factors).equals(polynomial)).toBe(true);
  });

  it('declines when only the last coefficient generates the field', () => {
    const field = fieldOf(5n, 12);
    const inSubfield = ringPower(field, field.residues.x, 5n ** 6n + 1n);
    const coefficients = [...new Array(12).fill(inSubfield), field.residues.x, field.one];
    const polynomial = field.polynomials.fromCoefficients(coefficients);
    expect(factorThroughSubfield({ field, polynomial }, standaloneRun(), general)).toBeUndefined();
  });
});

describe('divisors of binomials', () => {
  it.each([
    [2n, 1],
    [7n, 1],
    [2n, 2],
    [3n, 2],
    [65537n, 1],
  ])('agree with the general route over GF(%s^%i)', (p, k) => {
    const field = fieldOf(p, k);
    const ring = field.polynomials;
    const property = fc.property(fc.integer({ min: 50, max: 130 }), fc.nat(), fc.nat(2), (n, seed, kind) => {
      const c = kind === 2 ? field.one : field.random(new Random(seed));
      fc.pre(BigInt(n) % p !== 0n && !field.isZero(c));
      const binomial = ring.one.shift(n).subtract(ring.constant(c));
      const polynomial = kind === 2 ? binomial.quotient(ring.fromIntegers([-1, 1])) : binomial.shift(kind);
      const factors = factorBinomialDivisor({ field, polynomial }, standaloneRun(seed));
      expect(sortedText(factors)).toEqual(sortedText(general({ field, polynomial })));
    });
    fc.assert(property, { numRuns: 12 });
  });

  it('do not include every palindrome', () => {
    const field = primeField(101);
    const half = randomPoly(field, 30, new Random(1)).shift(1).add(field.polynomials.one);
    const polynomial = half.add(half.reverse(61));
    expect(factorBinomialDivisor({ field, polynomial }, standaloneRun())).toBeUndefined();
  });
});

describe('Frobenius by doubling', () => {
  it.each([
    [2n, 163],
    [3n, 45],
    [65537n, 7],
    [2n ** 61n - 1n, 6],
  ])('agrees with powering over GF(%s^%i)', (p, k) => {
    const field = fieldOf(p, k);
    const ring = field.polynomials;
    const property = fc.property(fc.integer({ min: 1, max: 6 }), fc.nat(), (n, seed) => {
      const random = new Random(seed);
      const modulus = randomPoly(field, n, random).add(ring.one.shift(n)).asModulus();
      const frobenius = new Frobenius(field, standaloneRun().deadline);
      expect(frobenius.ofX(modulus).equals(modulus.power(ring.x, field.order))).toBe(true);
      const a = randomPoly(field, n, random);
      let sum = a;
      for (let i = 1; i < k; i++) sum = modulus.power(sum, p).add(a);
      expect(frobenius.absoluteTrace(modulus, a).equals(sum)).toBe(true);
    });
    fc.assert(property, { numRuns: 3 });
  });
});

describe('frobenius-matrix on several words', () => {
  // 2, 2^32 and 2^96 divide p − 1, which sets the work of a square root.
  it.each([2n ** 61n - 1n, 2n ** 64n - 2n ** 32n + 1n, 2n ** 224n - 2n ** 96n + 1n])(
    'splits factors of one degree modulo %s',
    (p) => {
      const field = primeField(p);
      const counts = fc.integer({ min: 2, max: 3 });
      const property = fc.property(fc.integer({ min: 1, max: 3 }), counts, fc.nat(), (d, count, seed) => {
        const factors = randomIrreducibles(field, new Array(count).fill(d), new Random(seed));
        const problem = { field, polynomial: field.polynomials.product(factors) };
        expect(sortedText(frobeniusMatrixOfAnyWidth.factor(problem, standaloneRun(seed), {}))).toEqual(
          sortedText(factors),
        );
      });
      fc.assert(property, { numRuns: 8 });
    },
  );

  it('splits two factors whose roots have the same trace', () => {
    const field = primeField(2n ** 61n - 1n);
    const factors = [1, 4].map((c) => field.polynomials.fromIntegers([c, 0, 1]));
    const problem = { field, polynomial: field.polynomials.product(factors) };
    expect(sortedText(frobeniusMatrixOfAnyWidth.factor(problem, standaloneRun(), {}))).toEqual(
      sortedText(factors),
    );
  });

  // The least prime that takes limbs, and primes that fill their limbs or just need another.
  it.each([2n ** 31n + 11n, 2n ** 55n - 55n, 2n ** 55n + 3n, 2n ** 83n - 55n, 2n ** 255n - 19n])(
    'agrees with Cantor and Zassenhaus modulo %s at the edges of tiles, with the largest coefficients',
    (p) => {
      const field = primeField(p);
      const random = new Random(1);
      for (const n of p < 2n ** 100n ? [1, 2, 7, 8, 9, 16, 17, 32] : [2, 8, 9]) {
        const polynomial = field.polynomials.fromIntegers([
          ...Array.from({ length: n }, () => -1 - random.below(3)),
          1,
        ]);
        const [found, expected] = [frobeniusMatrixOfAnyWidth, cantorZassenhaus].map((strategy) =>
          sortedText(strategy.factor({ field, polynomial }, standaloneRun(), {})),
        );
        expect(found).toEqual(expected);
      }
    },
  );
});
