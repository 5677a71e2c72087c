import { type EarlyDetector, type LocalFactorization, log2, type Poly, primeField } from '@polyfactor/core';
import { log2FactorBound, reconstructionPrecision } from '../bounds.js';
import { isPossibleConstantTerm } from '../recombination/candidate.js';
import { testFactors, testWhileLifting } from './factor-testing.js';
import { rationalTrial, type Trial } from './trial.js';

const PAIRS = { size: 2, degree: Infinity, subsets: Infinity };
/** Candidates are divided modulo the first of these that is not the prime of the lift. */
const CHECK_PRIMES = [32003n, 32009n];

/** The stages of the poster's TrialDivision, cheapest first, up to the division in Z[x]. */
function stagedTrial(problem: LocalFactorization): Trial {
  const { polynomial: f, modulus, place } = problem;
  const isMonic = f.leadingCoefficient === 1n;
  const read = isMonic
    ? (product: Poly<bigint>) => place.represent(product)
    : rationalTrial(problem).candidate;
  const bound = log2FactorBound(f, f.degree);

  function dividesModuloPrime(m: Poly<bigint>): boolean {
    const { polynomials } = primeField(CHECK_PRIMES[CHECK_PRIMES[0] === place.prime ? 1 : 0]);
    const [dividend, divisor] = [f, m].map((g) => polynomials.fromIntegers(g.coefficients()));
    return dividend.remainder(divisor).isZero();
  }

  return {
    passes: (constant) => !isMonic || isPossibleConstantTerm(constant, modulus, f.coefficient(0)),
    candidate(product) {
      const m = read(product);
      if (!m || m.coefficients().some((c) => log2(c) > bound)) return undefined;
      return f.leadingCoefficient % m.leadingCoefficient === 0n && dividesModuloPrime(m) ? m : undefined;
    },
  };
}

/** It lifts to the bound of a search through subsets, which is the poster's last stage. */
export const pairs: EarlyDetector = {
  role: 'earlyDetector',
  name: 'pairs',
  description: 'Tests single p-adic factors and pairs after every lifting step, by staged trial division',
  citation:
    'Erickson, Monagan and Le, Univariate Polynomial Factorization in Maple via Combinatorial Trial Division',
  detect: (problem, run) =>
    testWhileLifting(
      problem,
      (f) => reconstructionPrecision(problem, f.degree >> 1),
      () => testFactors(problem, stagedTrial, PAIRS, run),
    ),
};
