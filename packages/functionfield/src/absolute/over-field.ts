import { type Conjugates, type Poly, Polynomial, type WideningContext } from '@polyfactor/core';
import { adjoin, type Adjunction } from '@polyfactor/numberfield';

/** What the search for one class of absolute factors works with. */
export interface Search extends WideningContext {
  /** The name of the generator of the least field. */
  readonly generator: string;
}

/** The factors of a square-free f over a larger field, the least first. */
export function factorsOver<E>(
  f: Polynomial<E>,
  { field, embed }: Adjunction<E>,
  { run }: Search,
): Polynomial[] {
  const image = new Polynomial(
    { ...f.list, ring: field, coefficients: f.list.coefficients.map(embed) },
    f.variables,
  );
  return run
    .factor(image)
    .factors.map(({ factor }) => factor)
    .sort((a, b) => a.compare(b));
}

/**
 * For an f with at most `conjugates` absolute factors, and a field of that degree. A factor with that share of the
 * degree of f is then absolutely irreducible, and needs the whole field.
 */
export function conjugatesOver<E>(
  f: Polynomial<E>,
  equation: Poly<E>,
  search: Search,
): Conjugates | undefined {
  const conjugates = equation.degree;
  const [factor] = factorsOver(f, adjoin(equation, search.generator, search), search);
  return factor.totalDegree * conjugates === f.totalDegree ? { factor, conjugates } : undefined;
}
