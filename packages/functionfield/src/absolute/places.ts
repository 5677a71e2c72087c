import {
  clearFractions,
  type FiniteField,
  type Poly,
  Polynomial,
  primeField,
  primesFrom,
  Q,
  type Rational,
  type Ring,
  type Run,
  sortTerms,
} from '@polyfactor/core';
import { type Algebraic, monicFactors, NumberField } from '@polyfactor/numberfield';

/** So large that a bad reduction is rare. */
const FIRST_PRIME = 2n ** 13n;

/** A prime ideal of degree 1 of Q or of a number field. */
export interface LinearPlace<E> {
  readonly ground: FiniteField<bigint>;
  /** The residues of some elements, unless one has a pole or the last one vanishes. */
  residues(elements: readonly E[]): readonly bigint[] | undefined;
}

export function hasLinearPlaces(ring: Ring<unknown>): boolean {
  return ring.name === Q.name || ring instanceof NumberField;
}

export function isSquareFree(f: Poly<bigint>): boolean {
  return f.gcd(f.derivative()).degree === 0;
}

/** The product of the distinct linear factors of a monic f over GF(p). */
function linearPart(f: Poly<bigint>): Poly<bigint> {
  const { x, base } = f.ring;
  return f.gcd(f.asModulus().power(x, base.characteristic).subtract(x));
}

/** A root of a monic f over GF(p), if it has any. No seed changes which. */
export function someRoot(f: Poly<bigint>, run: Run): bigint | undefined {
  const part = linearPart(f);
  return part.degree > 0 ? f.ring.base.negate(monicFactors(part, run)[0].factor.coefficient(0)) : undefined;
}

function rationalPlace(ground: FiniteField<bigint>): LinearPlace<Rational> {
  return {
    ground,
    residues(elements) {
      const { numerators, denominator } = clearFractions(elements);
      const inverse = ground.divide(ground.one, ground.fromInteger(denominator));
      const image =
        inverse === undefined ? undefined : ground.polynomials.fromIntegers(numerators).scale(inverse);
      return image?.degree === elements.length - 1 ? image.coefficients() : undefined;
    },
  };
}

function algebraicPlace(
  field: NumberField,
  ground: FiniteField<bigint>,
  run: Run,
): LinearPlace<Algebraic> | undefined {
  const image = field.imageIn(ground);
  const root =
    image && someRoot(ground.polynomials.fromCoefficients(image.ring.modulus.polynomial.coefficients()), run);
  if (!image || root === undefined) return undefined;
  return {
    ground,
    residues(elements) {
      const reduced = image.reduce(field.polynomials.fromCoefficients(elements));
      const values = reduced?.coefficients().map((residue) => residue.evaluate(root));
      return values?.length === elements.length && values.at(-1) !== 0n ? values : undefined;
    },
  };
}

/** One place above each prime that has any, for a ring with {@link hasLinearPlaces}. */
export function* linearPlaces<E>(ring: Ring<E>, run: Run): Generator<LinearPlace<E>, void> {
  for (const p of primesFrom(FIRST_PRIME)) {
    run.deadline.check();
    const place =
      ring instanceof NumberField ? algebraicPlace(ring, primeField(p), run) : rationalPlace(primeField(p));
    if (place) yield place as LinearPlace<unknown>;
  }
}

export function denseImage<E>(place: LinearPlace<E>, f: Poly<E>): Poly<bigint> | undefined {
  const residues = place.residues(f.coefficients());
  return residues && place.ground.polynomials.fromCoefficients(residues);
}

/** The image of f, if it has the same total degree. */
export function sparseImage<E>(place: LinearPlace<E>, f: Polynomial<E>): Polynomial<bigint> | undefined {
  const residues = place.residues([...f.list.coefficients, f.ring.one]);
  const image =
    residues &&
    new Polynomial(
      sortTerms({ ...f.list, ring: place.ground, coefficients: residues.slice(0, -1) }),
      f.variables,
    );
  return image?.totalDegree === f.totalDegree ? image : undefined;
}
