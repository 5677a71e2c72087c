import {
  type GaloisField,
  galoisField,
  linearMap,
  linearRelations,
  orbit,
  type Poly,
  Random,
  smallPrimeFactors,
} from '@polyfactor/core';
import { automorphism } from './automorphisms.js';

type Element = Poly<bigint>;

/** A subfield as a field in its own right, whose arithmetic costs what its own size does. */
export interface Subfield {
  readonly field: GaloisField;
  embed(a: Element): Element;
  /** For elements of the large field that all lie in this one. */
  restrict(elements: readonly Element[]): Element[];
}

const knownSubfields = new WeakMap<GaloisField, Map<number, Subfield>>();

/** The least d for which GF(p^d) holds all the elements. It holds c exactly when c^(p^d) = c. */
export function degreeOfDefinition(field: GaloisField, elements: readonly Element[]): number {
  const moving = elements.filter((c) => c.degree > 0);
  if (moving.length === 0) return 1;
  let degree = field.degree;
  for (const prime of smallPrimeFactors(field.degree)) {
    const lower = degree / prime;
    const areFixed = (some: readonly Element[]): boolean => {
      const conjugate = automorphism(field, lower, some.length);
      return some.every((c) => conjugate(c).equals(c));
    };
    if (lower > 1 && areFixed(moving.slice(0, 1)) && areFixed(moving)) degree = lower;
  }
  return degree;
}

/** The subfield of this degree, which is above 1 and divides that of the field. It is the same at every call. */
export function subfieldOf(large: GaloisField, degree: number): Subfield {
  if (degree === large.degree)
    return { field: large, embed: (a) => a, restrict: (elements) => [...elements] };
  const known = knownSubfields.get(large) ?? new Map<number, Subfield>();
  const subfield = known.get(degree) ?? generatedBy(large, subfieldGenerator(large, degree), degree);
  knownSubfields.set(large, known.set(degree, subfield));
  return subfield;
}

/** The trace of a random element is a random element of the subfield, and at least half of those generate it. */
function subfieldGenerator(large: GaloisField, degree: number): Element {
  const random = new Random(1);
  const terms = large.degree / degree;
  const conjugate = automorphism(large, degree, terms);
  for (;;) {
    const trace = orbit(large.random(random), conjugate, terms).reduce((sum, c) => sum.add(c));
    if (degreeOfDefinition(large, [trace]) === degree) return trace;
  }
}

function generatedBy(large: GaloisField, generator: Element, degree: number): Subfield {
  const powers = orbit(large.one, (a) => large.multiply(a, generator), degree + 1);
  const field = galoisField(large.ground, linearRelations(powers)[0].coefficients());
  const basis = powers.slice(0, degree);
  const map = linearMap(basis);
  return {
    field,
    embed: (a) => map(large.residues.fromCoefficients(a.coefficients())),
    restrict: (elements) =>
      linearRelations([...basis, ...elements]).map((relation) =>
        field.fromCoordinates(relation.slice(0, degree).negate().coefficients()),
      ),
  };
}
