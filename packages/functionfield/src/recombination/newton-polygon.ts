import { tabulate } from '@polyfactor/core';
import { upperHull } from '@polyfactor/zx';
import type { Bivariate } from '../bivariate/polynomial-ring.js';

/**
 * For each i, a bound on the degree in t of coefficient i of f·g′/g, for all factors g of an f with f(0) ≠ 0. It is the
 * height of f's Newton polygon at i + 1 (Belabas, van Hoeij, Klüners and Steel, Lemma 5.5).
 */
export function degreeBounds<K>(f: Bivariate<K>): number[] {
  const heights = f.coefficients().map((c) => (c.isZero() ? -Infinity : c.degree));
  const vertices = upperHull(heights);
  return vertices.slice(1).flatMap((end, edge) => {
    const start = vertices[edge];
    const heightAt = (step: number): number =>
      heights[start] + Math.floor((step * (heights[end] - heights[start])) / (end - start));
    return tabulate(end - start, (i) => heightAt(i + 1));
  });
}
