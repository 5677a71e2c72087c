import { type Polynomial, smallGcd, tabulate } from '@polyfactor/core';

/** Vertices of a Newton polytope, with the gcd of all their coordinates. */
export interface Vertices {
  readonly vertices: number[][];
  readonly gcd: number;
}

/**
 * Conjugates have the same terms, so the Newton polytope of a product of s of them is s times that of each
 * (Ostrowski), and s divides every coordinate of every vertex. This looks at the vertices that are extreme for each
 * exponent and for the total degree, and keeps those that lower the gcd.
 */
export function extremeVertices({ list: { width, exponents }, termCount }: Polynomial): Vertices {
  const vertices: number[][] = [];
  let gcd = 0;
  for (let form = 0; form <= width && gcd !== 1; form++) {
    const values = tabulate(termCount, (term) => {
      if (form < width) return exponents[term * width + form];
      let sum = 0;
      for (let v = 0; v < width; v++) sum += exponents[term * width + v];
      return sum;
    });
    // The first and the last term of a face are vertices, as the order of the terms is lexicographic.
    for (const extreme of [
      values.reduce((a, b) => Math.max(a, b)),
      values.reduce((a, b) => Math.min(a, b)),
    ]) {
      for (const term of [values.indexOf(extreme), values.lastIndexOf(extreme)]) {
        const vertex = Array.from(exponents.subarray(term * width, (term + 1) * width));
        const lower = vertex.reduce((a, b) => smallGcd(a, b), gcd);
        if (lower !== gcd) vertices.push(vertex);
        gcd = lower;
      }
    }
  }
  return { vertices, gcd };
}
