import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Random } from '../random.js';
import { primeField } from '../rings/prime-field.js';
import { primePlace } from '../rings/prime-place.js';
import { expectAgreement, residueLists } from './agreement.fixture.js';

const power = (p, k) => primePlace(p).ring(k);
// The fields lie on both sides of the limits of 32-bit sums, of one transform prime and of 64-bit sums.
const FIELDS = [3, 251, 1999, 65521, 65537, 67108859, 1073741827, 2147483647].map(primeField);
const POWERS = [
  power(2, 23),
  power(2, 24),
  power(2, 230),
  power(3, 15),
  power(7, 100),
  power(2887, 9),
  power(8388617, 3),
];
const short = fc.integer({ min: 0, max: 40 });
const long = fc.constantFrom(63, 64, 65, 128, 129, 200, 256, 257, 300);

describe.each([...FIELDS, ...POWERS].map((ring) => [ring.name, ring]))('polynomials over %s', (_, ring) => {
  const m = ring.characteristic;
  const check = (lengths, numRuns, operation) =>
    fc.assert(
      fc.property(fc.array(residueLists(m, lengths), { minLength: 3, maxLength: 3 }), (lists) =>
        expectAgreement(ring, lists, operation),
      ),
      { numRuns },
    );
  const withMonicTop = (f) => f.add(f.ring.one.shift(Math.max(1, f.degree + 1)));

  it('add and move coefficients as plain ones do', () => {
    check(short, 30, (a, b) => [
      a.add(b),
      a.subtract(b),
      a.negate(),
      a.scale(m - 1n),
      a.derivative(),
      a.slice(3, 9),
      a.shift(2),
      a.reverse(45),
      a.inflate(3),
      a.ring.constant(a.evaluate(m - 1n)),
    ]);
  });

  it('multiply as plain ones do', () => {
    const products = (a, b) => [
      a.multiply(b),
      a.multiply(a),
      a.multiplySlice(b, a.degree + 1, b.degree + 1),
      a.multiplySlice(b, 2, 17),
    ];
    check(short, 30, products);
    check(long, 3, products);
  });

  it('divide and reduce as plain ones do', () => {
    const remainders = (a, b, c) => {
      const modulus = withMonicTop(c).asModulus();
      const [u, v] = [modulus.reduce(a), modulus.reduce(b)];
      const { quotient, remainder } = a.multiply(b).divRem(modulus.polynomial);
      return [
        quotient,
        remainder,
        modulus.multiply(u, v),
        modulus.multiplier(v)(u),
        modulus.quotient(a),
        modulus.reduce(u.multiply(v)),
      ];
    };
    check(short, 30, remainders);
    check(long, 2, remainders);
  });

  it('divide by a polynomial whose leading coefficient is any unit', () => {
    check(short, 20, (a, b, c) => Object.values(a.multiply(b).divRem(withMonicTop(c).negate())));
    check(short, 3, (a) => Object.values(a.divRem(a.ring.one.negate())));
  });

  it('raise to powers as plain ones do, on both sides of the short moduli', () => {
    const powers = (a, _, c) => {
      const modulus = withMonicTop(c).asModulus();
      return [0n, 1n, 2n, 2n ** 33n + 5n].map((exponent) => modulus.power(a, exponent));
    };
    check(fc.constantFrom(0, 1, 2, 7, 24, 25, 48, 49), 4, powers);
  });

  it('compose as Horner’s rule does', () => {
    fc.assert(
      fc.property(residueLists(m, short), residueLists(m, short), residueLists(m, short), (...lists) => {
        const [g, h, f] = lists.map((list) => ring.polynomials.fromCoefficients(list));
        const modulus = withMonicTop(f).asModulus();
        const horner = g
          .coefficients()
          .reduceRight((sum, c) => modulus.multiply(sum, h).add(g.ring.constant(c)), g.ring.zero);
        expect(modulus.composer(h, 3)(g).coefficients()).toEqual(horner.coefficients());
      }),
      { numRuns: 15 },
    );
  });

  it('multiply and divide long operands of the largest residue', () => {
    for (const n of [1024, 1100, 2500, 9000]) {
      // (m − 1)² = 1, so coefficient k of the square counts the ways to write k.
      const a = ring.polynomials.fromCoefficients(new Array(n).fill(m - 1n));
      const square = ring.polynomials.fromIntegers(
        Array.from({ length: 2 * n - 1 }, (_, k) => Math.min(k + 1, 2 * n - 1 - k)),
      );
      expect(a.multiply(a).equals(square)).toBe(true);
      expect(square.divideExactly(a).equals(a)).toBe(true);
      const modulus = withMonicTop(a).asModulus();
      expect(modulus.multiplier(a)(a).equals(square.remainder(modulus.polynomial))).toBe(true);
      expect(modulus.multiply(a, a).equals(square.remainder(modulus.polynomial))).toBe(true);
    }
  });

  if (!FIELDS.includes(ring)) return;
  it('find gcds and cofactors as plain ones do', () => {
    check(short, 30, (a, b, c) => [a.gcd(b), ...Object.values(a.multiply(c).extendedGcd(b.multiply(c)))]);
  });
});

it('splits a product that is too long for one transform', () => {
  const ring = primeField(101).polynomials;
  const n = 2 ** 21 + 5;
  const f = ring.fromIntegers([1, 2]).add(ring.constant(3n).shift(n));
  const square = f.multiply(f);
  expect([0, 1, 2, 3, n, n + 1, 2 * n].map((i) => square.coefficient(i))).toEqual([
    1n,
    4n,
    4n,
    0n,
    6n,
    12n,
    9n,
  ]);
});

it('resumes a gcd that is longer than one call to the kernel', () => {
  const field = primeField(32003);
  const random = new Random(1);
  const [a, b, c] = [7000, 7000, 20].map((length) =>
    field.polynomials.fromCoefficients(Array.from({ length }, () => field.random(random))),
  );
  expect(a.multiply(c).gcd(b.multiply(c)).equals(c.monic())).toBe(true);
});

it('refuses to combine polynomials over different rings', () => {
  expect(() => primeField(5).polynomials.x.add(primeField(7).polynomials.x)).toThrow('GF(5) and GF(7)');
});
