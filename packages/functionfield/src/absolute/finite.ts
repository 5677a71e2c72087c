import {
  type Conjugates,
  type FiniteField,
  type Polynomial,
  smallGcd,
  smallPrimeFactors,
  type SmoothPoint,
} from '@polyfactor/core';
import { finiteExtension, monicFactors } from '@polyfactor/numberfield';
import { fibresOf, smoothPoint } from './fibres.js';
import { factorsOver, type Search } from './over-field.js';

/** So many fibres are factored for their smooth points, before any larger field is tried. */
const FIBRES = 6;

/**
 * An irreducible f over GF(q) with s conjugate factors has gcd(s, e) factors over GF(q^e). The field grows by one
 * prime at a time, so a small field with no smooth point costs no more than one step in vain for each prime.
 * @param bound a multiple of s
 */
export function conjugatesOverFiniteField<E>(
  f: Polynomial<E>,
  field: FiniteField<E>,
  bound: number,
  search: Search,
): Conjugates {
  const points: SmoothPoint[] = [];
  for (let left = FIBRES, fibres = fibresOf(f); left > 0 && bound > 1; left--) {
    const { point, image } = fibres.next().value;
    const factors = image.degree > 0 ? monicFactors(image, search.run) : [];
    for (const { factor } of factors.filter(({ multiplicity }) => multiplicity === 1)) {
      if (factor.degree % bound === 0) continue;
      bound = smallGcd(bound, factor.degree);
      points.push(smoothPoint(f, point, factor));
    }
  }
  let found: Conjugates = { factor: f, conjugates: 1 };
  const tried: string[] = [];
  for (const prime of new Set(smallPrimeFactors(bound))) {
    for (let degree; bound % (degree = found.conjugates * prime) === 0;) {
      const extension = finiteExtension(field, degree, search.generator, search);
      const factors = factorsOver(f, extension, search);
      tried.push(extension.field.name);
      if (factors.length < degree) break;
      found = { factor: factors[0], conjugates: degree };
    }
  }
  return found.conjugates > 1 ? found : { ...found, evidence: { points, fields: tried } };
}
