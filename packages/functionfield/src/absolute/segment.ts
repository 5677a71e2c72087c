import { type Conjugates, Polynomial, tabulate } from '@polyfactor/core';
import { adjoin } from '@polyfactor/numberfield';
import type { Search } from './over-field.js';

/**
 * The class of an irreducible f whose Newton polytope is a segment, as it is in one variable or for a form in two. Then
 * f = Σ cₖ·Mᵏ·Nˢ⁻ᵏ for two monomials, and M − a·N is a factor for each root a of Σ cₖ·aᵏ.
 * @param conjugates the gcd s of the exponents at the ends
 */
export function conjugatesOfSegment<E>(
  f: Polynomial<E>,
  conjugates: number,
  search: Search,
): Conjugates | undefined {
  const { ring, variables, termCount } = f;
  if (termCount > conjugates + 1) return undefined;
  const terms = f.terms();
  const [M, N] = [terms[0], terms[termCount - 1]].map(({ exponents }) =>
    exponents.map((e) => e / conjugates),
  );
  // No variable divides f, so on a segment none occurs at both ends.
  const lead = M.findIndex((e) => e > 0);
  const coefficients = tabulate(conjugates + 1, () => ring.zero);
  for (const { coefficient, exponents } of terms) {
    const k = exponents[lead] / M[lead];
    if (!Number.isInteger(k) || exponents.some((e, v) => e !== k * M[v] + (conjugates - k) * N[v]))
      return undefined;
    coefficients[k] = coefficient;
  }
  const { field, root } = adjoin(ring.polynomials.fromCoefficients(coefficients), search.generator, search);
  const factor = Polynomial.fromTerms(field, variables, [
    { coefficient: field.one, exponents: M },
    { coefficient: field.negate(root), exponents: N },
  ]);
  return { factor, conjugates };
}
