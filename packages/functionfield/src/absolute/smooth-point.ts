import { type Conjugates, linearRelations, orbit, type Poly, type Polynomial } from '@polyfactor/core';
import { adjoin, monicFactors } from '@polyfactor/numberfield';
import { type Fibre, nthElement, smoothPoint } from './fibres.js';
import { conjugatesOver, factorsOver, type Search } from './over-field.js';

/**
 * Over any infinite field, f is factored over the field of a smooth point. Its
 * least factor there is absolutely irreducible, and the coefficients of that one generate its least field.
 */
export function conjugatesAtSmoothPoint<E>(
  f: Polynomial<E>,
  { point, image }: Fibre<E>,
  search: Search,
): Conjugates {
  const { factor: equation } = monicFactors(image, search.run).at(-1) ?? { factor: image };
  const points = [smoothPoint(f, point, equation)];
  if (equation.degree === 1) return { factor: f, conjugates: 1, evidence: { points } };
  const [factor] = factorsOver(f, adjoin(equation, search.generator, search), search);
  const conjugates = f.totalDegree / factor.totalDegree;
  if (conjugates === 1) return { factor: f, conjugates, evidence: { points, fields: [factor.ring.name] } };
  if (conjugates === equation.degree) return { factor, conjugates };

  const residues = factor
    .monic()
    .list.coefficients.map((c) => search.parse(factor.ring.format(c), f.ring, [search.generator]).toDense());
  const found = conjugatesOver(f, equationOfSubfield(residues, equation, conjugates), search);
  if (!found) throw new Error('a factor does not lie in the field of its coefficients');
  return found;
}

/** The minimal polynomial of a generator of the subfield of K[x]/(equation), of known degree, that the elements generate. */
function equationOfSubfield<E>(elements: readonly Poly<E>[], equation: Poly<E>, degree: number): Poly<E> {
  const { ring } = equation;
  const modulus = equation.asModulus();
  const minimalOf = (a: Poly<E>): Poly<E> =>
    linearRelations(orbit(ring.one, (power) => modulus.multiply(power, a), degree + 1))[0];
  // All but finitely many of the sums a + k·b generate both a and b.
  let [generator, minimal] = [ring.zero, ring.x];
  for (const element of elements) {
    for (let k = 1; k <= degree ** 2 && minimal.degree < degree; k++) {
      const sum = generator.add(element.scale(nthElement(ring.base, k)));
      const next = minimalOf(sum);
      if (next.degree > minimal.degree) [generator, minimal] = [sum, next];
      else if (minimal.degree === 1) break;
    }
  }
  return minimal;
}
