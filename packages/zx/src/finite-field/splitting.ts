import {
  type Deadline,
  type FiniteField,
  type Modulus,
  type Poly,
  type Random,
  type Run,
  tabulate,
} from '@polyfactor/core';

/** Uniform among the polynomials of degree below `length`. */
export function randomPoly<E>(field: FiniteField<E>, length: number, random: Random): Poly<E> {
  return field.polynomials.fromCoefficients(tabulate(length, () => field.random(random)));
}

/**
 * For an `a` that lies in GF(q^d) modulo each irreducible factor of f, the product of the factors modulo
 * which it is a non-zero square or, in characteristic 2, has trace 0. Each holds for about half of GF(q^d).
 */
export function halfOfFactors<E>(
  field: FiniteField<E>,
  modulus: Modulus<E>,
  a: Poly<E>,
  d: number,
  deadline: Deadline,
): Poly<E> {
  const f = modulus.polynomial;
  if (field.characteristic !== 2n) {
    const character = modulus.power(a, (field.order ** BigInt(d) - 1n) / 2n, deadline);
    return f.gcd(character.subtract(f.ring.one), deadline);
  }
  let trace = a;
  for (let i = 1; i < field.degree * d; i++) {
    deadline.check();
    trace = modulus.multiply(trace, trace).add(a);
  }
  return f.gcd(trace, deadline);
}

/**
 * A proper divisor of f, given a reduced polynomial that is a constant of GF(p) modulo each irreducible factor, and
 * not the same for all. For two different constants and about half of all c, just one of the sums with c is a square.
 */
export function properDivisor<E>(modulus: Modulus<E>, digits: Poly<E>, run: Run): Poly<E> {
  const f = modulus.polynomial;
  const { ring } = f;
  const p = ring.base.characteristic;
  if (p === 2n) return f.gcd(digits, run.deadline);
  for (;;) {
    const moved = digits.add(ring.fromIntegers([run.random.bigintBelow(p)]));
    const half = f.gcd(modulus.power(moved, p >> 1n, run.deadline).subtract(ring.one), run.deadline);
    if (half.degree > 0 && half.degree < f.degree) return half;
  }
}
