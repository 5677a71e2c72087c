// Reads the kernel's candidates over a number field, and proves that they are the factors.
import { Polynomial, type Power, reconstructVector, type smallKernel } from '@polyfactor/core';
import type { Algebraic, NumberField } from '@polyfactor/numberfield';
import type { Problem } from './problem.js';
import type { SplitPrime } from './split-prime.js';

/** Residues are read as integers if all are this small, and else as fractions whose parts are below √(p/2). */
const LARGEST_INTEGER = 2 ** 22;
const LARGEST_PART = 23_000n;

function fractionsOf(residues: readonly number[], prime: number): ReturnType<typeof reconstructVector> {
  const numerators: bigint[] = [];
  for (let i = 0; i < residues.length; i++) {
    const c = 2 * residues[i] > prime ? residues[i] - prime : residues[i];
    if (Math.abs(c) > LARGEST_INTEGER)
      return reconstructVector(residues.map(BigInt), BigInt(prime), LARGEST_PART);
    numerators.push(BigInt(c));
  }
  return { numerators, denominator: 1n };
}

function oneNorm(values: readonly (bigint | number)[], count: number = values.length): number {
  let sum = 0;
  for (let i = 0; i < count; i++) sum += Math.abs(Number(values[i]));
  return sum;
}

/**
 * The monic factors Nⱼ/dⱼ, if their product is right. The problem's polynomial F has ℓ·∏ Nⱼ ≡ F·∏ dⱼ modulo the prime.
 * Where both sides are below half the prime they are equal, and otherwise they are multiplied out.
 * @param monomial the factors that are variables
 */
export function provedFactors(
  problem: Problem,
  { prime, growth }: SplitPrime,
  found: readonly smallKernel.SmallFactor[],
  monomial: readonly Power<Polynomial>[],
): Power<Polynomial>[] | undefined {
  const { f, width, dimension } = problem;
  const ring = f.ring as NumberField;
  const factors: Power<Polynomial>[] = [];
  let left = oneNorm(problem.coefficients, dimension);
  let right = oneNorm(problem.coefficients);
  for (const { exponents, coefficients: residues, multiplicity } of found) {
    const fractions = fractionsOf(residues, prime);
    if (!fractions) return undefined;
    const { numerators, denominator } = fractions;
    const coefficients: Algebraic[] = [];
    for (let i = 0; i < numerators.length; i += dimension)
      coefficients.push(ring.algebra.vectors.inLowestTerms(numerators.slice(i, i + dimension), denominator));
    factors.push({
      factor: new Polynomial({ ring, width, exponents, coefficients }, f.variables),
      multiplicity,
    });
    left *= (growth * oneNorm(numerators)) ** multiplicity;
    right *= Number(denominator) ** multiplicity;
  }
  factors.push(...monomial);
  if (2 * Math.max(left, right) < prime) return factors;
  const product = factors
    .map(({ factor, multiplicity }) => factor.power(multiplicity))
    .reduce((a, b) => a.multiply(b));
  return product.scale(f.leadingCoefficient).equals(f) ? factors : undefined;
}
