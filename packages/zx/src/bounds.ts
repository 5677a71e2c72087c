// Bounds on the factors of a polynomial in Z[x], as logarithms to base 2.
import { type LocalFactorization, log2, type Poly } from '@polyfactor/core';

/** Added to every bound, in bits. Rounding errors in the logarithms are smaller by many orders. */
const ROUNDING_MARGIN = 1e-3;
/** The bound on roots is found to within 2^−this of a bit. */
const BISECTIONS = 8;

/** log₂‖f‖₂ for an f other than 0, rounded up. */
export function log2Norm(f: Poly<bigint>): number {
  const sizes = f.coefficients().map(log2);
  const largest = sizes.reduce((a, b) => Math.max(a, b));
  return (
    largest + Math.log2(sizes.reduce((sum, size) => sum + 4 ** (size - largest), 0)) / 2 + ROUNDING_MARGIN
  );
}

/** log₂ of the binomial coefficient (n, ⌊n/2⌋), rounded up: it is at most 2^n/√(πn/2). */
function log2MiddleBinomial(n: number): number {
  return n === 0 ? 0 : n - Math.log2((Math.PI * n) / 2) / 2 + ROUNDING_MARGIN;
}

/** The least k ≥ 1 with p^k ≥ 2^bits, for a finite number of bits. It adds no margin for rounding. */
export function precisionFor(prime: bigint, bits: number): number {
  return Math.max(1, Math.ceil(bits / log2(prime)));
}

/**
 * log₂ of a bound on the coefficients of lc(f)·g/lc(g), for the factors g of at most this degree of an f other than 0.
 * By Mignotte, coefficient i is at most (deg g, i)·‖f‖₂ in size.
 */
export function log2FactorBound(f: Poly<bigint>, degree: number): number {
  return log2MiddleBinomial(degree) + log2Norm(f);
}

/** A precision at which `candidateFactor` reads every true factor of at most this degree. The problem must not be done. */
export function reconstructionPrecision(problem: LocalFactorization, degree: number): number {
  return precisionFor(problem.place.prime, log2FactorBound(problem.polynomial, degree) + 1);
}

/**
 * log₂ of a bound on the roots of an f with two or more terms: a little above the ρ with Σ |aᵢ|·ρ^i = |aₙ|·ρ^n, over
 * i < n (Cauchy).
 */
export function log2RootBound(f: Poly<bigint>): number {
  const lead = log2(f.leadingCoefficient);
  const ratios = f
    .coefficients()
    .slice(0, -1)
    .map((c) => log2(c) - lead);
  const isBound = (bits: number): boolean =>
    ratios.reduce((sum, ratio, i) => sum + 2 ** (ratio - (f.degree - i) * bits), 0) < 1;
  // At `low` one term is 1, and at twice that radius the terms are at most 1/2, 1/4, …
  let low = ratios.reduce((most, ratio, i) => Math.max(most, ratio / (f.degree - i)), -Infinity);
  let gap = 1;
  for (let i = 0; i < BISECTIONS; i++) if (!isBound(low + (gap /= 2))) low += gap;
  return low + 2 * gap;
}
