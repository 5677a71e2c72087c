// Convex polygons with integer vertices. Coordinates differ by less than 2²⁶, so every product here is exact.

export type Point = readonly [x: number, y: number];

/** An edge is `length` times a step whose entries are coprime. */
export interface Edge {
  readonly step: Point;
  readonly length: number;
}

export const WIDEST_POLYGON = 2 ** 26;

export function commonDivisor(a: number, b: number): number {
  return b === 0 ? Math.abs(a) : commonDivisor(b, a % b);
}

/** The vertices of the convex hull, anticlockwise. A segment has two, and a point has none. */
export function convexHull(points: readonly Point[]): Point[] {
  const sorted = points.toSorted((p, q) => p[0] - q[0] || p[1] - q[1]);
  const chain = (): Point[] => {
    const kept: Point[] = [];
    for (const r of sorted) {
      for (; kept.length > 1; kept.pop()) {
        const p = kept[kept.length - 2];
        const q = kept[kept.length - 1];
        if ((q[0] - p[0]) * (r[1] - p[1]) > (q[1] - p[1]) * (r[0] - p[0])) break;
      }
      kept.push(r);
    }
    kept.pop();
    return kept;
  };
  const [first, last] = [sorted[0], sorted[sorted.length - 1]];
  if (first[0] === last[0] && first[1] === last[1]) return [];
  const lower = chain();
  sorted.reverse();
  return lower.concat(chain());
}

/** Edge i leaves vertex i. */
export function edgesOf(vertices: readonly Point[]): Edge[] {
  return vertices.map((from, i) => {
    const to = vertices[(i + 1) % vertices.length];
    const length = commonDivisor(to[0] - from[0], to[1] - from[1]);
    return { step: [(to[0] - from[0]) / length, (to[1] - from[1]) / length], length };
  });
}

/**
 * True only if the polygon is not the sum of two integral polygons with more than one point each. A summand takes
 * kᵢ ≤ lengthᵢ of the steps of each edge, and closes: Σ kᵢ·stepᵢ = 0. The search goes through the kᵢ of all edges but
 * the two longest, and solves for those.
 * @param budget how many choices to try before giving up
 */
export function isIndecomposable(vertices: readonly Point[], budget: number): boolean {
  const edges = edgesOf(vertices).sort((a, b) => b.length - a.length);
  if (edges.length <= 2) return edges.length === 2 && edges[0].length === 1;
  const [a, b] = edges;
  const determinant = a.step[0] * b.step[1] - a.step[1] * b.step[0];
  // Two parallel edges make a segment a summand.
  if (determinant === 0) return false;
  const perimeter = edges.reduce((sum, { length }) => sum + length, 0);

  function mayClose(index: number, x: number, y: number, taken: number): boolean {
    if (index < edges.length) {
      const { step, length } = edges[index];
      for (let k = 0; k <= length; k++)
        if (mayClose(index + 1, x + k * step[0], y + k * step[1], taken + k)) return true;
      return false;
    }
    if (budget-- <= 0) return true;
    const i = (y * b.step[0] - x * b.step[1]) / determinant;
    const j = (x * a.step[1] - y * a.step[0]) / determinant;
    const fits = Number.isInteger(i) && Number.isInteger(j) && i >= 0 && j >= 0;
    return fits && i <= a.length && j <= b.length && taken > 0 && taken + i + j < perimeter;
  }
  return !mayClose(2, 0, 0, 0);
}
