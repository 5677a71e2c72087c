import { type FiniteField, PlainPolyRing, type Poly, type Random, smallPrimeFactors } from '@polyfactor/core';

/** Rabin's test, on the schoolbook arithmetic. */
function isIrreducible<E>(field: FiniteField<E>, f: Poly<E>): boolean {
  const modulus = f.asModulus();
  const powers = [modulus.reduce(f.ring.x)];
  while (powers.length <= f.degree) powers.push(modulus.power(powers[powers.length - 1], field.order));
  return (
    powers[f.degree].equals(powers[0]) &&
    smallPrimeFactors(f.degree).every((r) => f.gcd(powers[f.degree / r].subtract(powers[0])).degree === 0)
  );
}

/** Random monic irreducibles of these degrees, without those that come up twice. */
export function randomIrreducibles<E>(field: FiniteField<E>, degrees: number[], random: Random): Poly<E>[] {
  const plain = new PlainPolyRing(field);
  const found = degrees.map((length) => {
    for (;;) {
      const coefficients = [...Array.from({ length }, () => field.random(random)), field.one];
      if (isIrreducible(field, plain.fromCoefficients(coefficients))) {
        return field.polynomials.fromCoefficients(coefficients);
      }
    }
  });
  return found.filter((f, i) => found.findIndex((g) => g.equals(f)) === i);
}

/** A form in which lists of polynomials compare regardless of order. */
export function sortedText<E>(polynomials: readonly Poly<E>[]): string[] {
  return polynomials.map((f) => f.coefficients().join(' ')).sort();
}
