import {
  abs,
  type DistributionProblem,
  integerGcd,
  type LeadImages,
  type LeadingCoeffDistributor,
  type Polynomial,
} from '@polyfactor/core';
import { shareOf } from '@polyfactor/multivariate';

function withoutPrimesOf(a: bigint, b: bigint): bigint {
  for (let common = integerGcd(a, b); common > 1n; common = integerGcd(a, common)) a /= common;
  return a;
}

/**
 * Algorithm 4: of each number, the part that shares no prime with the others or with `excluded`. It takes gcds and no
 * factoring, and fails if nothing is left of one.
 */
export function distinctPrimeDivisors(
  numbers: readonly bigint[],
  excluded: bigint = 1n,
): bigint[] | undefined {
  if (excluded === 0n || numbers.includes(0n)) return undefined;
  const divisors = numbers.map((n, i) =>
    [excluded, ...numbers.toSpliced(i, 1)].reduce(withoutPrimesOf, abs(n)),
  );
  return divisors.includes(1n) ? undefined : divisors;
}

/** How many times a divisor, or what remains of it, can be taken out of a denominator (Algorithm 5). */
export function multiplicityIn(denominator: bigint, divisor: bigint): number {
  let count = 0;
  for (
    let common = integerGcd(denominator, divisor);
    common > 1n;
    common = integerGcd(denominator, common), count++
  )
    denominator /= common;
  return count;
}

/**
 * Wang's method needs gcds of values, which a number field lacks. But a factor l of the leading coefficient puts the
 * denominator of 1/l(α) into the monic image of each factor that it leads, and those denominators are integers.
 */
export const javadiMonagan: LeadingCoeffDistributor = {
  role: 'leadingCoeffDistributor',
  name: 'javadi-monagan',
  description:
    'Over algebraic fields: knows each factor of the leading coefficient by the denominators of the image',
  citation:
    'Javadi and Monagan, On Factorization of Multivariate Polynomials over Algebraic Number and Function Fields',
  supports: ({ images }) => images.kind === 'denominators',
  distribute<E>(problem: DistributionProblem<E>): Polynomial<E>[] | undefined {
    const images = problem.images as LeadImages<E, bigint>;
    const { factors } = problem.factoredLead();
    const divisors = distinctPrimeDivisors(
      factors.map(({ factor }) => images.imageOf(factor)),
      images.content,
    );
    const rows =
      divisors &&
      images.leads.map((denominator) => divisors.map((divisor) => multiplicityIn(denominator, divisor)));
    const addsUp =
      rows &&
      factors.every(({ multiplicity }, j) => rows.reduce((sum, row) => sum + row[j], 0) === multiplicity);
    return addsUp ? rows.map((exponents) => shareOf(problem.polynomial, factors, exponents)) : undefined;
  },
};
