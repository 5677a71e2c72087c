import type { DegreePattern, Poly } from '@polyfactor/core';

/** A product of distinct irreducible polynomials that all have one degree. */
export interface DegreePart<E> {
  readonly product: Poly<E>;
  readonly degree: number;
}

/** The pattern of a distinct-degree factorization. `split` is called only on parts that are reducible. */
export function patternOf<E>(
  parts: readonly DegreePart<E>[],
  split: (part: DegreePart<E>) => Poly<E>[],
): DegreePattern<E> {
  return {
    degrees: parts.flatMap(({ product, degree }) => new Array<number>(product.degree / degree).fill(degree)),
    split: () =>
      parts.flatMap((part) => (part.product.degree === part.degree ? [part.product] : split(part))),
  };
}
