import type { DegreePart, FiniteField, Modulus, Poly, Run } from '@polyfactor/core';
import type { Frobenius } from '../frobenius.js';
import { properDivisor, randomPoly } from '../splitting.js';

/**
 * Splits a product of irreducibles of degree d, given `image` = x^q modulo a multiple of it. The trace of a
 * random element is a random constant modulo each factor. One trace serves until it has told apart all the
 * factors on which it differs, each time at the price of a power below p rather than q^d.
 */
export function splitByTraces<E>(
  field: FiniteField<E>,
  frobenius: Frobenius<E>,
  { product, degree }: DegreePart<E>,
  image: Poly<E>,
  run: Run,
): Poly<E>[] {
  const { ring } = product;

  // Modulo each factor, `values` is a constant of GF(q) and `digits` one of GF(p).
  function split(f: Poly<E>, outerImage: Poly<E>, outerValues: Poly<E>, outerDigits: Poly<E>): Poly<E>[] {
    if (f.degree === degree) return [f];
    const modulus = f.asModulus();
    const xToQ = degree === 1 ? ring.x : modulus.reduce(outerImage);
    let values = modulus.reduce(outerValues);
    while (values.degree < 1) {
      values = trace(frobenius, modulus, randomPoly(field, 2 * degree, run.random), xToQ, degree);
    }
    let digits = field.degree === 1 ? values : modulus.reduce(outerDigits);
    while (digits.degree < 1)
      digits = frobenius.absoluteTrace(modulus, values.scale(field.random(run.random)));
    const half = properDivisor(modulus, digits, run);
    return [half, f.quotient(half)].flatMap((g) => split(g, xToQ, values, digits));
  }

  return split(product, image, degree === 1 ? ring.x : ring.zero, ring.zero);
}

/** a + a^q + … + a^(q^(d−1)) mod f, term by term or by doubling (von zur Gathen and Shoup). */
function trace<E>(
  frobenius: Frobenius<E>,
  modulus: Modulus<E>,
  a: Poly<E>,
  image: Poly<E>,
  d: number,
): Poly<E> {
  const n = modulus.polynomial.degree;
  const doublings = d.toString(2).slice(1);
  if (frobenius.cost(n, 1, d - 1) <= 1.5 * doublings.length * frobenius.compositionCost(n, 2)) {
    const step = frobenius.power(modulus, 1, image, d - 1);
    let sum = a;
    for (let i = 1; i < d; i++) sum = step(sum).add(a);
    return sum;
  }
  const step = frobenius.power(modulus, 1, image, doublings.length);
  // `sum` has k terms, and `power` is x^(q^k).
  let [sum, power, k] = [a, image, 1];
  for (const bit of doublings) {
    const leap = frobenius.power(modulus, k, power, 2);
    [sum, power, k] = [leap(sum).add(sum), leap(power), 2 * k];
    if (bit === '1') [sum, power, k] = [step(sum).add(a), step(power), k + 1];
  }
  return sum;
}
