import { type Deadline, inverseMod, type LocalFactorization, log2, mod, type Poly } from '@polyfactor/core';
import { type Column, MIN_SPARE_BITS } from '../../lattice/column.js';
import type { CoefficientBounds } from './coefficient-bounds.js';

/** Where the expansion of f·g′/g starts: at x^(n−1) or at the constant term. */
type End = 'top' | 'bottom';

/**
 * The coefficients of f·fᵢ′/fᵢ modulo p^precision, for the local factors fᵢ. They come from both ends inwards,
 * the smaller bound first, for as long as the bounds leave room. Each is computed when it is asked for.
 * @param bounds those of the problem's polynomial
 * @param precision at most that of the factors
 */
export function* coefficientColumns(
  problem: Pick<LocalFactorization, 'place' | 'polynomial' | 'factors'>,
  bounds: CoefficientBounds,
  precision: number,
  deadline: Deadline,
): Generator<Column, void> {
  const { place, polynomial } = problem;
  const modulus = place.prime ** BigInt(precision);
  const factors = problem.factors.map((factor) => place.resize(factor, precision));
  const fromTop = expansions(polynomial, factors, modulus, 'top');
  const fromBottom = expansions(polynomial, factors, modulus, 'bottom');
  // The coefficient of x^(n−1) is lc(f)·deg fᵢ, which meets its bound for every set of local factors.
  fromTop.next();
  for (let low = 0, high = polynomial.degree - 2; low <= high;) {
    deadline.check();
    const atTop = bounds.log2Bound(high) <= bounds.log2Bound(low);
    const log2Bound = bounds.log2Bound(atTop ? high-- : low++);
    if (log2Bound + MIN_SPARE_BITS > log2(modulus)) return;
    yield { values: (atTop ? fromTop : fromBottom).next().value, modulus, log2Bound };
  }
}

/** Successive coefficients of f·g′/g from one end, for all the factors g at once. */
export function* expansions(
  f: Poly<bigint>,
  factors: readonly Poly<bigint>[],
  modulus: bigint,
  end: End,
): Generator<bigint[], never> {
  const series = factors.map((g) => expansion(g, modulus, end));
  const fTerms: bigint[] = [];
  for (let k = 0; ; k++) {
    fTerms.push(f.coefficient(end === 'top' ? f.degree - k : k) % modulus);
    const values = series.map((next) => next?.(fTerms));
    // At most one factor is divisible by x modulo p. It gets what the others leave of f′.
    const rest = (): bigint =>
      values.reduce<bigint>((sum, value) => sum - (value ?? 0n), BigInt(k + 1) * f.coefficient(k + 1));
    yield values.map((value) => value ?? mod(rest(), modulus));
  }
}

/**
 * A function that gives the next term of h = f·g′/g from the terms of f so far, by comparing coefficients in
 * g·h = f·g′. There is none if g starts with a multiple of p.
 */
function expansion(
  g: Poly<bigint>,
  modulus: bigint,
  end: End,
): ((f: readonly bigint[]) => bigint) | undefined {
  const { degree } = g;
  const inverse = end === 'top' ? 1n : inverseMod(g.coefficient(0), modulus);
  if (inverse === undefined) return undefined;
  const terms = [end === 'top' ? 1n : g.coefficient(0)];
  const derivative: bigint[] = [];
  const h: bigint[] = [];
  return (f) => {
    const k = h.length;
    if (k < degree) {
      terms.push(g.coefficient(end === 'top' ? degree - k - 1 : k + 1));
      derivative.push(end === 'top' ? BigInt(degree - k) * terms[k] : BigInt(k + 1) * terms[k + 1]);
    }
    let sum = 0n;
    for (let j = 0; j < derivative.length; j++) sum += derivative[j] * f[k - j];
    for (let j = Math.min(k, degree); j > 0; j--) sum -= terms[j] * h[k - j];
    h.push(mod(inverse === 1n ? sum : (sum % modulus) * inverse, modulus));
    return h[k];
  };
}
