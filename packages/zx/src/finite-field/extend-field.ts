import {
  type FiniteField,
  type GaloisField,
  galoisField,
  irreducibleOfDegree,
  isExtension,
  linearMap,
  linearRelations,
  orbit,
  type Poly,
  primeField,
  Random,
  standaloneRun,
  tabulate,
} from '@polyfactor/core';
import { cantorZassenhaus } from './cantor-zassenhaus.js';

/** A larger finite field, with the way there and back. */
export interface FieldExtension<E> {
  readonly field: GaloisField;
  embed(a: E): Poly<bigint>;
  /** The element of the smaller field, if it lies there. */
  restrict(a: Poly<bigint>): E | undefined;
}

/** An extension of this degree of a prime field or of a field from `galoisField`. It is the same at every call. */
export function extendField<E>(small: FiniteField<E>, degree: number): FieldExtension<E> {
  const ground = primeField(small.characteristic);
  const random = new Random(1);
  const n = small.degree * degree;
  const modulus = irreducibleOfDegree(ground, n, () => tabulate(n, () => ground.random(random)));
  const field = galoisField(ground, modulus.coefficients());
  if (!isExtension(small)) {
    return {
      field,
      embed: (a) => field.embed(a as bigint),
      restrict: (a) => (a.degree <= 0 ? small.fromInteger(a.coefficient(0)) : undefined),
    };
  }
  // The small field's basis is the powers of one element, which goes to any root of its minimal polynomial.
  const { residues } = field;
  const vectorOf = (a: E): Poly<bigint> => residues.fromCoefficients(small.coordinates(a) as bigint[]);
  const generator = small.fromCoordinates([0n, 1n]);
  const [minimal] = linearRelations(
    orbit(small.one, (a) => small.multiply(a, generator), small.degree + 1).map(vectorOf),
  );
  const polynomial = field.polynomials.fromIntegers(minimal.coefficients());
  const root = cantorZassenhaus.factor({ field, polynomial }, standaloneRun(), {})[0].coefficient(0).negate();
  const images = orbit(field.one, (a) => field.multiply(a, root), small.degree);
  const map = linearMap(images);
  return {
    field,
    embed: (a) => map(vectorOf(a)),
    restrict(a) {
      const relation = linearRelations([...images, a.negate()]).at(0);
      return relation && small.fromCoordinates(relation.slice(0, small.degree).coefficients());
    },
  };
}
