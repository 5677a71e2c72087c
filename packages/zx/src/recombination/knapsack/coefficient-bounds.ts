import { log2, type Poly } from '@polyfactor/core';

/** Added to each logarithm. Rounding is some 2^−50 of the largest logarithm, and a bigint has below 2^30 bits. */
const ROUNDING_MARGIN = 2 ** -10;
/** A term this many bits below the largest is counted as if it were no smaller. */
const NEGLIGIBLE_BITS = 24;

/**
 * Bounds on the coefficients of f·g′/g for all factors g of f = Σ aᵢxⁱ (Hart, van Hoeij and Novocin 2011).
 *
 * f·g′/g is the sum of f/(x − α) over the roots α of g. The coefficient of x^k there is Σ aᵢα^(i−k−1) over
 * i > k, and is also minus that sum over i ≤ k. For any radius ρ, the first form is at most Σ |aᵢ|ρ^(i−k−1)
 * when |α| ≤ ρ, and the second likewise when |α| ≥ ρ. The slope of f's Newton polygon between k and k + 1
 * gives the ρ at which the largest terms of the two sums are equal.
 */
export class CoefficientBounds {
  private readonly logs: number[];
  /** log₂ ρ for each k. */
  private readonly radii: Float64Array;
  private readonly known = new Map<number, number>();

  /** @param f with a constant term other than 0 */
  constructor(f: Poly<bigint>) {
    this.logs = f.coefficients().map(log2);
    this.radii = new Float64Array(f.degree);
    const vertices = upperHull(this.logs);
    vertices.slice(1).forEach((end, edge) => {
      const start = vertices[edge];
      this.radii.fill(-slope(this.logs, start, end), start, end);
    });
  }

  /** log₂ of a bound on the coefficient of x^k, for 0 ≤ k < deg f. */
  log2Bound(k: number): number {
    let bound = this.known.get(k);
    if (bound === undefined) {
      const terms = this.logs.map((log, i) => log + (i - k - 1) * this.radii[k]);
      const oneRoot = Math.max(log2OfSum(terms.slice(0, k + 1)), log2OfSum(terms.slice(k + 1)));
      bound = oneRoot + Math.log2(this.radii.length) + ROUNDING_MARGIN;
      this.known.set(k, bound);
    }
    return bound;
  }
}

function slope(heights: readonly number[], i: number, j: number): number {
  return (heights[j] - heights[i]) / (j - i);
}

/** The indices of the vertices of the upper convex hull of the finite points (i, heights[i]). */
export function upperHull(heights: readonly number[]): number[] {
  const hull: number[] = [];
  heights.forEach((height, i) => {
    if (height === -Infinity) return;
    while (hull.length >= 2) {
      const last = hull[hull.length - 1];
      if (slope(heights, hull[hull.length - 2], last) > slope(heights, last, i)) break;
      hull.pop();
    }
    hull.push(i);
  });
  return hull;
}

/** log₂ Σ 2^term, rounded up. */
function log2OfSum(terms: readonly number[]): number {
  const largest = terms.reduce((a, b) => Math.max(a, b));
  let sum = terms.length * 2 ** -NEGLIGIBLE_BITS;
  for (const term of terms) if (term > largest - NEGLIGIBLE_BITS) sum += 2 ** (term - largest);
  return largest + Math.log2(sum);
}
