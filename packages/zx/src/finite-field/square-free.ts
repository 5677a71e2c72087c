import { type Deadline, type FiniteField, type Poly, type Power, ringPower } from '@polyfactor/core';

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
  const lowDigits = multiplicitiesModuloP(monic, deadline);
  const explained = lowDigits.reduce((sum, part) => sum + part.factor.degree * part.multiplicity, 0);
  if (explained === f.degree) return lowDigits;

  const lowPart = f.ring.product(lowDigits.map((part) => part.factor.power(part.multiplicity)));
  const highDigits = finiteFieldSquareFree(field, pthRoot(field, monic.quotient(lowPart)), deadline);
  return joinDigits(lowDigits, highDigits, Number(field.characteristic), deadline);
}

/**
 * Yun's algorithm. In characteristic p, part i is the product of the irreducible factors whose multiplicity
 * is i modulo p, and those whose multiplicity is a multiple of p go unseen.
 */
function multiplicitiesModuloP<E>(f: Poly<E>, deadline: Deadline): Power<Poly<E>>[] {
  const derivative = f.derivative();
  const repeated = f.gcd(derivative, deadline);
  if (repeated.degree === 0) return [{ factor: f, multiplicity: 1 }];
  const parts: Power<Poly<E>>[] = [];
  let [rest, weighted] = [f.quotient(repeated), derivative.quotient(repeated)];
  for (let multiplicity = 1; rest.degree > 0; multiplicity++) {
    deadline.check();
    weighted = weighted.subtract(rest.derivative());
    const factor = rest.gcd(weighted, deadline);
    if (factor.degree === 0) continue;
    parts.push({ factor, multiplicity });
    [rest, weighted] = [rest.quotient(factor), weighted.quotient(factor)];
  }
  return parts;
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
