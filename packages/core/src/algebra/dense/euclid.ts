import type { Deadline } from '../../deadline.js';
import { ringPower, unitInverse } from '../rings/ring.js';
import type { Poly } from './poly.js';

/** s·a + t·b = gcd. */
export interface Bezout<E> {
  readonly gcd: Poly<E>;
  readonly s: Poly<E>;
  readonly t: Poly<E>;
}

export function euclideanGcd<E>(a: Poly<E>, b: Poly<E>, deadline?: Deadline): Poly<E> {
  while (!b.isZero()) {
    deadline?.check();
    [a, b] = [b, a.remainder(b)];
  }
  return a.monic();
}

export function extendedEuclid<E>(a: Poly<E>, b: Poly<E>, deadline?: Deadline): Bezout<E> {
  let [larger, smaller, s, nextS] = [a, b, a.ring.one, a.ring.zero];
  while (!smaller.isZero()) {
    deadline?.check();
    const { quotient, remainder } = larger.divRem(smaller);
    [larger, smaller, s, nextS] = [smaller, remainder, nextS, s.subtract(quotient.multiply(nextS))];
  }
  return completeBezout(a, b, larger, s);
}

/** Makes the gcd monic and finds t, given some gcd ≡ s·a modulo b. */
export function completeBezout<E>(a: Poly<E>, b: Poly<E>, someGcd: Poly<E>, someS: Poly<E>): Bezout<E> {
  if (someGcd.isZero()) return { gcd: someGcd, s: someGcd, t: someGcd };
  const inverse = unitInverse(a.ring.base, someGcd.leadingCoefficient);
  const [gcd, s] = [someGcd.scale(inverse), someS.scale(inverse)];
  return { gcd, s, t: b.isZero() ? b : gcd.subtract(s.multiply(a)).quotient(b) };
}

/** With r = a mod b, res(a, b) = ±lc(b)^(deg a − deg r)·res(b, r), negated when both degrees are odd. */
export function euclideanResultant<E>(a: Poly<E>, b: Poly<E>): E {
  const { base } = a.ring;
  let product = base.one;
  while (b.degree > 0 && !a.isZero()) {
    const r = a.remainder(b);
    product = base.multiply(product, ringPower(base, b.leadingCoefficient, a.degree - r.degree));
    if (a.degree & b.degree & 1) product = base.negate(product);
    [a, b] = [b, r];
  }
  return a.isZero() || b.isZero()
    ? base.zero
    : base.multiply(product, ringPower(base, b.coefficient(0), a.degree));
}
