import { type Poly, primitivePart, Z } from '@polyfactor/core';
import fc from 'fast-check';

export const poly = (...coefficients: (number | bigint)[]) => Z.polynomials.fromIntegers(coefficients);

/** The same text for the same factors in any order. */
export const fingerprint = (factors: readonly Poly<bigint>[]) =>
  factors.map((f) => f.coefficients().join()).sort();

/** f(x + c). */
export const translate = (f: Poly<bigint>, c: number) =>
  f.coefficients().reduceRight((sum, a) => sum.multiply(poly(c, 1)).add(poly(a)), poly());

/** Irreducible by Eisenstein's criterion at q, then translated to hide it. Primitive, and never x. */
export function irreducibles(maxDegree: number, bits: number): fc.Arbitrary<Poly<bigint>> {
  const integer = fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits));
  return fc
    .tuple(
      fc.constantFrom(2n, 3n, 5n, 101n),
      fc.oneof(fc.constant(0n), integer),
      integer,
      fc.array(integer, { maxLength: maxDegree - 1, size: 'max' }),
      fc.integer({ min: -2, max: 2 }),
    )
    .map(([q, lead, constant, middle, c]) =>
      primitivePart(translate(poly(q * (q * constant + 1n), ...middle.map((a) => q * a), q * lead + 1n), c)),
    )
    .filter((f) => f.coefficient(0) !== 0n);
}

export function distinctIrreducibles(
  most: number,
  maxDegree: number,
  bits: number,
): fc.Arbitrary<Poly<bigint>[]> {
  return fc.uniqueArray(irreducibles(maxDegree, bits), {
    minLength: 1,
    maxLength: most,
    selector: (f) => f.coefficients().join(),
  });
}
