// Two ways to the factors of f whose roots lie in one extension of GF(q), which are those that divide x^(q^d) − x.
import type { Deadline, Modulus, Poly } from '@polyfactor/core';
import type { Frobenius } from './frobenius.js';

/** f modulo x^period − 1, which has the same values at the roots of unity of that order. */
export function folded<E>(f: Poly<E>, period: number): Poly<E> {
  while (f.degree >= period) {
    const cut = period * Math.ceil(f.degree / period / 2);
    f = f.slice(0, cut).add(f.slice(cut));
  }
  return f;
}

/** gcd(f, x^period − 1), by a Euclidean algorithm of that degree however high the degree of f. */
export function foldedGcd<E>(f: Poly<E>, period: number, deadline: Deadline): Poly<E> {
  const { one } = f.ring;
  return one.shift(period).subtract(one).gcd(folded(f, period), deadline);
}

/** x^(q^d) mod f for each d ≥ 1, given `image` = x^q. All share one chain of doublings. */
export function frobeniusImages<E>(
  frobenius: Frobenius<E>,
  modulus: Modulus<E>,
  image: Poly<E>,
  degrees: readonly number[],
): Poly<E>[] {
  const highest = Math.max(...degrees);
  const images: Poly<E>[] = [];
  for (let bit = 1, power = image; bit <= highest; bit *= 2) {
    const isLast = 2 * bit > highest;
    const uses = degrees.filter((d, i) => d & bit && i in images).length + Number(!isLast);
    const leap = uses > 0 ? frobenius.power(modulus, bit, power, uses) : undefined;
    degrees.forEach((d, i) => {
      if (d & bit) images[i] = leap && i in images ? leap(images[i]) : power;
    });
    if (leap && !isLast) power = leap(power);
  }
  return images;
}
