import type { Product } from '@polyfactor/core';

/** The total degree and the multiplicity of each irreducible factor. */
export type Shape = readonly (readonly [degree: number, multiplicity: number])[];

export function shapeOf({ factors }: Product<unknown>): Shape {
  return factors.map(({ factor, multiplicity }) => [factor.totalDegree, multiplicity]);
}

/** A form that is the same for equal shapes in any order: `[1^2 3]` for a squared line and a cubic. */
export function formatShape(shape: Shape): string {
  const sorted = shape.toSorted(([d, m], [e, n]) => d - e || m - n);
  return `[${sorted.map(([degree, times]) => (times === 1 ? degree : `${degree}^${times}`)).join(' ')}]`;
}
