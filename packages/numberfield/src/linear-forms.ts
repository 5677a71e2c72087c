import { type Extension, type Field, isFiniteField, orbit, type Poly, symbolsOf } from '@polyfactor/core';

export function generatorsOf<G, E>({ generators, symbols }: Extension<G, E>): E[] {
  return generators.flatMap((name) => (symbols.has(name) ? [symbols.get(name) as E] : []));
}

/** The basis in which the field gives coordinates. */
export function basisOf<G, E>(field: Extension<G, E>): E[] {
  const zeros = new Array<G>(field.dimension).fill(field.ground.zero);
  return zeros.map((_, i) => field.fromCoordinates(zeros.with(i, field.ground.one)));
}

/** The image of a polynomial over the ground field. */
export function embedPoly<G, E>(field: Extension<G, E>, f: Poly<G>): Poly<E> {
  return field.polynomials.fromCoefficients(f.coefficients().map((c) => field.embed(c)));
}

/** Distinct elements for distinct n, in an infinite field. In characteristic p, n's digits give a polynomial. */
function nthElement<G>(field: Field<G>, n: number): G {
  const p = field.characteristic;
  if (p === 0n || n < p || isFiniteField(field)) return field.fromInteger(BigInt(n));
  const parameter = [...symbolsOf(field).values()].at(-1) ?? field.one;
  return field.add(
    field.fromInteger(BigInt(n)),
    field.multiply(parameter, nthElement(field, Math.floor(n / Number(p)))),
  );
}

/**
 * c·x₁ + c²·x₂ + … for the n-th constant c. The difference of its values at two points is a polynomial in c, so all
 * but finitely many of these forms separate any finite set of points.
 */
export function linearForm<G, E>(field: Extension<G, E>, n: number): E {
  const { ground } = field;
  const c = nthElement(ground, n);
  const generators = generatorsOf(field);
  const weights = orbit(c, (weight) => ground.multiply(weight, c), generators.length);
  return generators.reduce(
    (sum, x, i) => field.add(sum, field.multiply(field.embed(weights[i]), x)),
    field.zero,
  );
}
