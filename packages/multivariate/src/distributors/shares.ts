import type { LeadImages, Poly, Polynomial, Power } from '@polyfactor/core';
import { constantLike } from '../terms/structure.js';

type Divisibility<D> = Omit<LeadImages<never, D>, 'kind' | 'imageOf'>;

/** Divisibility among polynomials in one variable, in which constants do not count. */
export function upToConstants<E>(leads: readonly Poly<E>[], content: Poly<E>): Divisibility<Poly<E>> {
  return {
    leads,
    content,
    gcd: (a, b) => a.gcd(b),
    multiply: (a, b) => a.multiply(b),
    divide: (a, b) => a.divideExactly(b) ?? a,
    isUnit: (a) => a.degree === 0,
  };
}

/** Whether `a` has a prime divisor that does not divide b. It takes gcds, and no factoring. */
function hasPrivateDivisor<D>(ring: Divisibility<D>, a: D, b: D): boolean {
  for (let common = ring.gcd(a, b); !ring.isUnit(common); common = ring.gcd(a, common))
    a = ring.divide(a, common);
  return !ring.isUnit(a);
}

/**
 * How often each irreducible factor of the leading coefficient divides the lead of each factor, read from their
 * images (Wang). Each image must have a prime that the content and the earlier images lack. Then the last is known
 * by its own prime, and once it is divided out, so is the one before.
 * @returns a row of exponents for each factor, or `undefined` if the point cannot tell
 */
export function shares<D>(
  ring: Divisibility<D>,
  powers: readonly Power<D>[],
  constant: D,
): number[][] | undefined {
  let earlier = ring.multiply(ring.content, constant);
  for (const { factor } of powers) {
    if (!hasPrivateDivisor(ring, factor, earlier)) return undefined;
    earlier = ring.multiply(earlier, factor);
  }
  const rows = ring.leads.map((lead) => {
    let rest = ring.multiply(lead, ring.content);
    const exponents = powers.map(() => 0);
    for (let j = powers.length - 1; j >= 0; j--) {
      const { factor } = powers[j];
      for (let common; ring.isUnit(ring.divide(factor, (common = ring.gcd(rest, factor)))); exponents[j]++)
        rest = ring.divide(rest, common);
    }
    return exponents;
  });
  const addsUp = powers.every(
    ({ multiplicity }, j) => rows.reduce((sum, row) => sum + row[j], 0) === multiplicity,
  );
  return addsUp ? rows : undefined;
}

/** The product of the factors to these powers. */
export function shareOf<E>(
  like: Polynomial<E>,
  powers: readonly Power<Polynomial<E>>[],
  exponents: readonly number[],
): Polynomial<E> {
  return powers.reduce(
    (product, { factor }, j) => product.multiply(factor.power(exponents[j])),
    constantLike(like, like.ring.one),
  );
}
