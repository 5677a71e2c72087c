import type { Polynomial } from '@polyfactor/core';
import { reduced, type Reduction } from '../coefficients/coefficients.js';
import { Evaluator } from '../images/evaluator.js';
import { type Context, randomUnit } from '../images/sparse-interpolation.js';
import { degrees } from '../terms/structure.js';

/**
 * For each variable, a bound on the degree of gcd(a, b), which is seldom too high. It is the degree of a univariate
 * gcd at one random point. Scaling each variable by its value lets one evaluation of the terms serve them all.
 */
export function degreeBounds<E>(
  a: Polynomial<E>,
  b: Polynomial<E>,
  reduction: Reduction<E>,
  { random, deadline }: Context,
): number[] {
  const point = a.variables.map(() => randomUnit(reduction.field, random));
  const [first, second] = [a, b].map((f) => {
    const evaluator = new Evaluator(reduced(f, reduction));
    return { evaluator, weighted: evaluator.weighted(point), degrees: degrees(f) };
  });
  return point.map((_, v) => {
    const most = Math.min(first.degrees[v], second.degrees[v]);
    if (most === 0) return 0;
    const [f, g] = [first, second].map(({ evaluator, weighted }) => evaluator.inVariable(weighted, v));
    // The gcd keeps its degree if a multiple of it does.
    return f.degree === first.degrees[v] || g.degree === second.degrees[v]
      ? Math.min(most, f.gcd(g, deadline).degree)
      : most;
  });
}
