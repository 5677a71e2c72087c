import fc from 'fast-check';
import { expect, it } from 'vitest';
import { abs, bitLength, integerRoot, log2, mod } from './arithmetic.js';
import { integerGcd, inverseMod, reconstructRational } from './gcd.js';
import { isPrime, smallPrimeFactors } from './primes.js';

const integers = fc
  .constantFrom(8n, 53n, 64n, 300n, 3000n)
  .chain((bits) => fc.bigInt(-(1n << bits), 1n << bits));
const plainGcd = (a, b) => {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
};

it('measures integers as their binary text does', () => {
  fc.assert(
    fc.property(
      integers.filter((n) => n !== 0n),
      (n) => {
        expect(bitLength(n)).toBe(abs(n).toString(2).length);
        expect(log2(n << 2000n)).toBeCloseTo(log2(n) + 2000, 9);
      },
    ),
  );
});

it('brackets a root between two powers', () => {
  fc.assert(
    fc.property(integers.map(abs), fc.integer({ min: 1, max: 70 }), (n, k) => {
      const root = integerRoot(n, k);
      expect(root ** BigInt(k) <= n && n < (root + 1n) ** BigInt(k)).toBe(true);
    }),
  );
});

it('finds the gcd that Euclid’s loop finds', () => {
  fc.assert(
    fc.property(
      integers,
      integers,
      integers,
      (a, b, c) => integerGcd(a * c, b * c) === plainGcd(a * c, b * c),
    ),
    { numRuns: 300 },
  );
});

it('inverts exactly the residues that are coprime to the modulus', () => {
  fc.assert(
    fc.property(
      integers,
      integers.map((n) => abs(n) + 2n),
      (a, m) => {
        const inverse = inverseMod(a, m);
        expect(inverse && mod(a * inverse, m)).toBe(plainGcd(a, m) === 1n ? 1n : undefined);
      },
    ),
    { numRuns: 300 },
  );
});

it('recovers a fraction from its residue', () => {
  fc.assert(
    fc.property(
      integers,
      integers.map((n) => abs(n) + 1n),
      (n, d) => {
        const m = 2n * (abs(n) + 1n) * d + 1n;
        const common = plainGcd(n, d);
        expect(reconstructRational(n * inverseMod(d, m), m, abs(n), d)).toEqual({
          numerator: n / common,
          denominator: d / common,
        });
      },
    ),
  );
});

it('tells primes as trial division does', () => {
  for (let n = 2 ** 24 - 100; n < 2 ** 24 + 5000; n++)
    expect(isPrime(BigInt(n))).toBe(smallPrimeFactors(n).length === 1);
  expect([2n ** 61n - 1n, 2n ** 255n - 19n].map(isPrime)).toEqual([true, true]);
});

it('sees through strong pseudoprimes to base 2', () => {
  const pseudoprimes = [2251n * 11251n, 151n * 751n * 28351n, 2n ** 32n + 1n, 2n ** 67n - 1n];
  expect(pseudoprimes.filter(isPrime)).toEqual([]);
});

it('takes gcds, inverses and fractions of long integers by recursion', () => {
  const long = (bits) => fc.bigInt(1n << BigInt(bits - 1), 1n << BigInt(bits));
  const plainGcd = (a, b) => {
    while (b !== 0n) [a, b] = [b, a % b];
    return a;
  };
  const check = (a, b, common) => {
    expect(integerGcd(a * common, b * common)).toBe(plainGcd(a, b) * common);
    const [numerator, denominator] = [a / plainGcd(a, b), b / plainGcd(a, b)];
    const modulus = 2n ** 19937n - 1n;
    const residue = (numerator * inverseMod(denominator, modulus)) % modulus;
    expect(reconstructRational(residue, modulus, 2n ** 9500n, 2n ** 9500n)).toEqual({
      numerator,
      denominator,
    });
  };
  fc.assert(fc.property(long(9000), fc.oneof(long(9000), long(3000)), long(12000), check), { numRuns: 12 });
});
