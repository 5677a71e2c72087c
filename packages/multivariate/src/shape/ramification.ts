import { integerGcd, Polynomial, mapTerms, type Run } from '@polyfactor/core';
import { degrees, withoutMonomial } from '../terms/structure.js';
import { Span } from './hermite.js';
import { commonDivisor, convexHull, edgesOf, WIDEST_POLYGON } from './polygon.js';
import { ontoPlane, project } from './polytope.js';

/** The terms on which a linear form in the exponents is greatest, where those are several. */
interface Face<E> {
  readonly normal: readonly number[];
  readonly polynomial: Polynomial<E>;
}

/** The faces of the Newton polytope over the edges of its shadows on the coordinate planes. */
function* facesOf<E>(h: Polynomial<E>): Generator<Face<E>> {
  const { ring, width } = h.list;
  for (let u = 0; u < width; u++) {
    for (let v = u + 1; v < width; v++) {
      const points = project(h, ontoPlane(width, u, v));
      const vertices = convexHull(points);
      for (const [i, { step }] of edgesOf(vertices).entries()) {
        const [x, y] = vertices[i];
        const terms = mapTerms(h.list, ring, (c, term) =>
          (points[term][0] - x) * step[1] === (points[term][1] - y) * step[0] ? c : ring.zero,
        );
        yield {
          normal: h.variables.map((_, w) => (w === u ? step[1] : w === v ? -step[0] : 0)),
          polynomial: withoutMonomial(new Polynomial(terms, h.variables)),
        };
      }
    }
  }
}

/** A number μ such that each prime of the order that divides all the multiplicities in the face also divides μ. */
function multiplicityIn(face: Polynomial, order: bigint, run: Run): number {
  // The factors of a binomial are simple, or else repeated a power of p times.
  if (face.termCount === 2) return 1;
  if (integerGcd(BigInt(degrees(face).reduce(commonDivisor)), order) === 1n) return 1;
  return run
    .factor(face)
    .factors.reduce((common, { multiplicity }) => commonDivisor(common, multiplicity), 0);
}

/**
 * The part of `order` at whose primes q ramification does not show that an irreducible h stays irreducible when q-th
 * roots of its monomials are adjoined. The order is prime to the characteristic.
 *
 * Over the separable closure, h = 0 falls into conjugate components, and it is enough that each stays whole. By Kummer
 * theory one does if no monomial u^m with m ≢ 0 (mod q) is a q-th power on it. Let a face with the primitive normal ν
 * have a factor whose multiplicity is prime to q. The Newton polygon at that factor gives a valuation with
 * v(u^m) = r·⟨ν, m⟩ and q ∤ r, so q divides ⟨ν, m⟩. If such normals span Zⁿ modulo q, then m ≡ 0.
 */
export function unramifiedPart(h: Polynomial, order: bigint, run: Run): bigint {
  if (order === 1n || Math.max(...degrees(h)) >= WIDEST_POLYGON) return order;
  const normals = new Span(h.variables.length);
  for (const { normal, polynomial } of facesOf(h)) {
    const multiplicity = BigInt(multiplicityIn(polynomial, order, run));
    normals.add(normal.map((entry) => multiplicity * BigInt(entry)));
    if (integerGcd(normals.index, order) === 1n) break;
  }
  return integerGcd(normals.index, order);
}
