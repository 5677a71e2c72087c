import { Deadline } from '../../deadline.js';
import type { Modulus } from '../dense/modulus.js';
import type { Poly } from '../dense/poly.js';
import { bitLength } from '../integers/arithmetic.js';
import { smallPrimeFactors } from '../integers/primes.js';
import type { FiniteField } from '../rings/ring.js';
import { tabulate } from '../../kernels/tabulate.js';

/** Fields of up to this many elements get their Conway polynomial. The search for it grows with the field. */
export const LARGEST_CONWAY: bigint = 2n ** 20n;

/** The `length` digits of n in this base, lowest first. */
export function digitsOf(n: number, base: number, length: number): number[] {
  return tabulate(length, (i) => Math.floor(n / base ** i) % base);
}

/**
 * Ben-Or's test: no factor of degree d divides x^(q^d) − x, for d up to half the degree. Most polynomials fail at a
 * low d, so the degrees between one power of 2 and the next share a gcd.
 */
export function isIrreducible<E>(field: FiniteField<E>, f: Poly<E>, deadline: Deadline): boolean {
  if (f.degree < 2) return true;
  const [modulus, { x, one }] = [f.asModulus(), f.ring];
  const image = modulus.power(x, field.order, deadline);
  // A composition takes about √n products, and a power log q or more.
  const composes = bitLength(field.order) ** 2 > f.degree;
  let power = image;
  for (let low = 1; 2 * low <= f.degree; low *= 2) {
    const step =
      composes && low > 1
        ? modulus.composer(image, low, deadline)
        : (g: Poly<E>): Poly<E> => modulus.power(g, field.order, deadline);
    let witness = one;
    for (let d = low; d < 2 * low && 2 * d <= f.degree; d++) {
      if (d > 1) power = step(power);
      witness = modulus.multiply(witness, power.subtract(x));
    }
    if (f.gcd(witness, deadline).degree > 0) return false;
  }
  return true;
}

/** The first irreducible one among the monic polynomials of this degree with the coefficients that `draw` gives. */
export function irreducibleOfDegree<E>(
  field: FiniteField<E>,
  degree: number,
  draw: (attempt: number) => readonly E[],
  deadline: Deadline = Deadline.NEVER,
): Poly<E> {
  const { polynomials } = field;
  for (let attempt = 0; ; attempt++) {
    deadline.check();
    const f = polynomials.one.shift(degree).add(polynomials.fromCoefficients(draw(attempt)));
    if (isIrreducible(field, f, deadline)) return f;
  }
}

/**
 * The least x^n − a₁x^(n−1) + a₂x^(n−2) − …, by (a₁, a₂, …), whose root x generates the multiplicative group and has
 * as its norm in each subfield a root of that subfield's Conway polynomial.
 */
function conwayPolynomial(field: FiniteField<bigint>, n: number, deadline: Deadline): Poly<bigint> {
  const p = Number(field.order);
  const { one, x } = field.polynomials;
  const units = p ** n - 1;
  const subfields = [...new Set(smallPrimeFactors(n))].map((prime) =>
    conwayPolynomial(field, n / prime, deadline),
  );
  const power = (modulus: Modulus<bigint>, divisor: number): Poly<bigint> =>
    modulus.power(x, BigInt(units / divisor));
  const isCompatible = (modulus: Modulus<bigint>): boolean =>
    subfields.every((g) =>
      modulus
        .composer(
          power(modulus, p ** g.degree - 1),
          1,
        )(g)
        .isZero(),
    );
  const isPrimitive = (modulus: Modulus<bigint>): boolean =>
    power(modulus, 1).equals(one) &&
    smallPrimeFactors(units).every((prime) => !power(modulus, prime).equals(one));
  // aₙ is the norm in GF(p), so above degree 1 it is known.
  const [first, step] =
    n === 1 ? [1, 1] : [p - Number(conwayPolynomial(field, 1, deadline).coefficient(0)), p];
  for (let index = first; ; index += step) {
    deadline.check();
    const signed = digitsOf(index, p, n).map((a, i) => ((n - i) % 2 === 0 ? a : -a));
    const modulus = field.polynomials.fromIntegers([...signed, 1]).asModulus();
    if (isPrimitive(modulus) && isCompatible(modulus)) return modulus.polynomial;
  }
}

/**
 * The polynomial that defines GF(p^n): the Conway polynomial up to 2^20 elements. Above that it is the first
 * irreducible x^n + c(x), where the coefficients of c count up in base 4, or p if that is less. Once they have run
 * through all values, they start again in a base twice as large.
 */
export function standardModulus(
  field: FiniteField<bigint>,
  n: number,
  deadline: Deadline = Deadline.NEVER,
): Poly<bigint> {
  if (field.order ** BigInt(n) <= LARGEST_CONWAY) return conwayPolynomial(field, n, deadline);
  const draw = (attempt: number): bigint[] => {
    let base = Math.min(4, Number(field.order));
    for (; attempt >= base ** n; base *= 2) attempt -= base ** n;
    return digitsOf(attempt, base, Math.min(n, 32)).map((digit) => field.fromInteger(BigInt(digit)));
  };
  return irreducibleOfDegree(field, n, draw, deadline);
}
