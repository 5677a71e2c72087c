import { type Deadline, type FiniteField, type Poly, type Power, ringPower } from '@polyfactor/core';
import { yunSquareFree } from '../yun.js';

/**
 * Writes the monic multiple of a non-zero f as a product of powers of coprime, monic, square-free
 * polynomials, one for each multiplicity, in rising order. It finds one base-p digit of the multiplicities
 * at a time, so a high multiplicity costs no long run of large gcds.
 */
export function finiteFieldSquareFree<E>(
  field: FiniteField<E>,
  f: Poly<E>,
  deadline: Deadline,
): Power<Poly<E>>[] {
  if (f.degree < 1) return [];
  const monic = f.monic();
  const lowDigits = yunSquareFree(monic, deadline);
  const explained = lowDigits.reduce((sum, part) => sum + part.factor.degree * part.multiplicity, 0);
  if (explained === f.degree) return lowDigits;

  const lowPart = f.ring.product(lowDigits.map((part) => part.factor.power(part.multiplicity)));
  const highDigits = finiteFieldSquareFree(field, pthRoot(field, monic.quotient(lowPart)), deadline);
  return joinDigits(lowDigits, highDigits, Number(field.characteristic), deadline);
}

function pthRoot<E>(field: FiniteField<E>, f: Poly<E>): Poly<E> {
  const deflated = f.deflate(Number(field.characteristic));
  if (field.degree === 1) return deflated;
  const exponent = field.order / field.characteristic;
  return f.ring.fromCoefficients(deflated.coefficients().map((c) => ringPower(field, c, exponent)));
}

/** The decomposition of g·h^p from those of g, whose multiplicities are below p, and of h. */
function joinDigits<E>(
  lowDigits: readonly Power<Poly<E>>[],
  highDigits: readonly Power<Poly<E>>[],
  p: number,
  deadline: Deadline,
): Power<Poly<E>>[] {
  const lows = lowDigits.map((part) => ({ ...part }));
  const joined: Power<Poly<E>>[] = [];
  for (const high of highDigits) {
    let rest = high.factor;
    for (const low of lows) {
      const common = rest.gcd(low.factor, deadline);
      joined.push({ factor: common, multiplicity: p * high.multiplicity + low.multiplicity });
      [rest, low.factor] = [rest.quotient(common), low.factor.quotient(common)];
    }
    joined.push({ factor: rest, multiplicity: p * high.multiplicity });
  }
  return [...lows, ...joined]
    .filter((part) => part.factor.degree > 0)
    .sort((a, b) => a.multiplicity - b.multiplicity);
}
