import {
  congruenceLattice,
  orbit,
  type Poly,
  primePlace,
  type Rational,
  type Run,
  Z,
} from '@polyfactor/core';
import { type Algebraic, monicFactors, norm, NumberField } from '@polyfactor/numberfield';
import { log2Norm, precisionFor, startLift } from '@polyfactor/zx';
import { denseImage, isSquareFree, type LinearPlace } from './places.js';
import { integral } from './small-equation.js';

/** Bits for each dimension of the lattice by which the relation is to be shorter than a chance vector. */
const MARGIN = 6;
/** The values of the factor that are tried as generators, after its trace. */
const ARGUMENTS = [0n, 1n, -1n, 2n, -2n, 3n];

/** A square-free polynomial over Z that u divides. */
function integerMultiple<E>(u: Poly<E>, run: Run): Poly<bigint> {
  const field = u.ring.base;
  const rational =
    field instanceof NumberField
      ? norm(field, u.monic() as Poly<Algebraic>, run.deadline)
      : (u as Poly<Rational>);
  const multiple = integral(rational);
  return multiple.divideExactly(multiple.gcd(multiple.derivative())) ?? multiple;
}

/**
 * A guess at the equation of the field of a monic factor g of u, which has deg u / deg g conjugates. Its image at a
 * place is lifted, and a lattice gives the minimal polynomial of one of its coefficients or values.
 */
export function equationFromLift<E>(
  u: Poly<E>,
  image: Poly<bigint>,
  at: LinearPlace<E>,
  run: Run,
): Poly<E> | undefined {
  const field = u.ring.base;
  const conjugates = u.degree / image.degree;
  const degree = conjugates * (field instanceof NumberField ? field.dimension : 1);
  const [polynomial, place] = [integerMultiple(u, run), primePlace(at.ground.order)];
  const whole = place.reduce(polynomial, 1).monic();
  if (whole.degree < polynomial.degree || !isSquareFree(whole)) return undefined;
  const factor = whole.ring.fromCoefficients(image.coefficients());
  const { raise } = startLift({ place, polynomial, factors: [factor, whole.quotient(factor)] }, run);

  let reached = 0;
  for (const argument of [undefined, ...ARGUMENTS]) {
    // The Mahler measure of the minimal polynomial is about that of the multiple of u times this power of 2, at most.
    const growth =
      argument === undefined
        ? degree * Math.log2(image.degree)
        : degree * image.degree * Math.log2(1 + Math.abs(Number(argument)));
    const bits = (degree + 1) * (log2Norm(polynomial) + growth + degree / 2 + MARGIN);
    const precision = precisionFor(place.prime, bits);
    const g = place.represent(raise((reached = Math.max(reached + 1, precision)), u.degree)[0]);
    const value = argument === undefined ? -g.coefficient(g.degree - 1) : g.evaluate(argument);
    const modulus = place.modulus(precision);
    const powers = orbit(1n, (power) => (power * value) % modulus, degree + 1);
    const { rows } = congruenceLattice(powers, place.prime, precision, run.deadline);
    const relation = rows
      .map((row) => Z.polynomials.fromCoefficients(row))
      .reduce((a, b) => (log2Norm(b) < log2Norm(a) ? b : a));
    if (relation.degree < conjugates) continue;
    const found = monicFactors(u.ring.fromIntegers(relation.coefficients()), run).find(
      ({ factor: h }) =>
        h.degree === conjugates && denseImage(at, h)?.evaluate(at.ground.fromInteger(value)) === 0n,
    );
    if (found) return found.factor;
  }
  return undefined;
}
