import type { DegreePart, DegreePattern, Poly } from '@polyfactor/core';

/** The degree of each irreducible factor. */
export function degreesOf<E>(parts: readonly DegreePart<E>[]): number[] {
  return parts.flatMap(({ product, degree }) => new Array<number>(product.degree / degree).fill(degree));
}

/** The pattern of a distinct-degree factorization. `split` is called only on parts that are reducible. */
export function patternOf<E>(
  parts: readonly DegreePart<E>[],
  split: (part: DegreePart<E>) => Poly<E>[],
): DegreePattern<E> {
  return {
    degrees: degreesOf(parts),
    parts,
    split: () =>
      parts.flatMap((part) => (part.product.degree === part.degree ? [part.product] : split(part))),
  };
}
