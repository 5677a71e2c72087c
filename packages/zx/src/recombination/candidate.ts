import { type LocalFactorization, type Poly, primitivePart, symmetricMod } from '@polyfactor/core';

/**
 * The only true factor that these p-adic factors can make up, if the precision is enough to read it: see
 * `reconstructionPrecision`. It is primitive, and need not divide the polynomial.
 * @param indices distinct places in `problem.factors`, at least one
 */
export function candidateFactor(problem: LocalFactorization, indices: readonly number[]): Poly<bigint> {
  const { place, polynomial, factors, precision } = problem;
  const { polynomials } = place.ring(precision);
  const product = polynomials.product(indices.map((i) => factors[i]));
  return primitivePart(
    place.represent(product.multiply(polynomials.fromIntegers([polynomial.leadingCoefficient]))),
  );
}

/** Whether a residue can be the constant term of lc(f)·g/lc(g) for a factor g: it must divide lc(f)·f(0). */
export function isPossibleConstantTerm(residue: bigint, modulus: bigint, leadTimesConstant: bigint): boolean {
  const constant = symmetricMod(residue, modulus);
  return constant !== 0n && leadTimesConstant % constant === 0n;
}

/**
 * The trailing-coefficient test, on distinct places in `problem.factors`. From `reconstructionPrecision` on, every
 * true factor passes. Below it, a failure proves nothing.
 */
export function passesTrailingTest(problem: LocalFactorization, indices: readonly number[]): boolean {
  const { polynomial, factors, modulus } = problem;
  const lead = polynomial.leadingCoefficient;
  const residue = indices.reduce((product, i) => (product * factors[i].coefficient(0)) % modulus, lead);
  return isPossibleConstantTerm(residue, modulus, lead * polynomial.coefficient(0));
}
