import {
  evidenceByFactoring,
  evidenceWithin,
  isProof,
  type Method,
  Polynomial,
  type Power,
  type Product,
  Q,
  rational,
  rootsWithin,
  type Run,
  smallKernel,
} from '@polyfactor/core';
import { provedFactors } from './algebraic.js';
import { Problem } from './problem.js';

/** Up to this degree, all the factors in one kernel call take less time than the roots alone, or one factor, in several. */
const QUESTION_DEGREE = 24;

/** `supports` has to prepare a problem to judge it, and `factor` is called next. */
let judged: Problem | undefined;

/** The variables that divide f. */
function monomialFactors({ f, lowest }: Problem): Power<Polynomial>[] {
  const factors: Power<Polynomial>[] = [];
  for (let v = 0; v < lowest.length; v++) {
    if (lowest[v] === 0) continue;
    const list = {
      ring: f.ring,
      width: lowest.length,
      exponents: new Uint32Array(lowest.length),
      coefficients: [f.ring.one],
    };
    list.exponents[v] = 1;
    factors.push({ factor: new Polynomial(list, f.variables), multiplicity: lowest[v] });
  }
  return factors;
}

function productOf(
  problem: Problem,
  found: readonly smallKernel.SmallFactor[],
): Product<unknown> | undefined {
  const { f, width, splitPrime } = problem;
  const factors = monomialFactors(problem);
  if (splitPrime) {
    const proved = provedFactors(problem, splitPrime, found, factors);
    return proved && { unit: f.leadingCoefficient, factors: proved };
  }
  const isRational = f.isOver(Q);
  for (let i = 0; i < found.length; i++) {
    const { exponents, coefficients: words, multiplicity } = found[i];
    const coefficients: unknown[] = [];
    for (let k = 0; k < words.length; k++)
      coefficients.push(isRational ? rational(BigInt(words[k])) : BigInt(words[k]));
    factors.push({
      factor: new Polynomial({ ring: f.ring, width, exponents, coefficients }, f.variables),
      multiplicity,
    });
  }
  return { unit: isRational ? rational(problem.numerator, problem.denominator) : problem.numerator, factors };
}

function solve(problem: Problem, run: Run): Product<unknown> | undefined {
  const found =
    problem.degree > 0 ? smallKernel.factorTerms(problem, run.seed ?? 1) : { factors: [], pattern: [] };
  const product = found && productOf(problem, found.factors);
  if (!product) return undefined;
  if (problem.bound > 0 && found.pattern.length > 0) {
    run.emit('prime:tried', {
      prime: problem.prime,
      usable: true,
      factors: found.pattern.length,
      degrees: found.pattern,
    });
    run.emit('prime:chosen', { prime: problem.prime, degrees: found.pattern });
  }
  for (const { factor } of product.factors) run.emit('factor:found', { degree: factor.totalDegree });
  return product;
}

/** The mathematics is in packages/core/assembly/small/search.ts and conjugates.ts. */
export const wordSizeMethod: Method = {
  role: 'method',
  name: 'word-size',
  description: 'Small polynomials: one prime, one line and a search of subsets, in one kernel call',
  citation:
    'von zur Gathen and Gerhard, Modern Computer Algebra, §15.2; Kaltofen, Effective Hilbert Irreducibility (1985)',
  isShortcut: true,

  supports: (f) => (judged = Problem.of(f)) !== undefined,

  roots: (f, run) => (run.skipsRoles && f.totalDegree > QUESTION_DEGREE ? rootsWithin(f, run) : undefined),

  irreducibility(f, run) {
    const isQuick = !run.skipsRoles || f.totalDegree <= QUESTION_DEGREE;
    const evidence = isQuick ? evidenceByFactoring(f, run) : undefined;
    // The kernel keeps no record of its search, so a general method finds an argument that can be checked.
    return evidence && !(run.skipsRoles && isProof(evidence)) ? evidence : evidenceWithin(f, run);
  },

  factor(f, run) {
    const problem = judged?.f === f ? judged : Problem.of(f);
    judged = undefined;
    const product =
      problem && run.stage('line-search', { degree: problem.degree }, () => solve(problem, run));
    if (product) return product;
    run.emit('restart', {
      reason: 'no line is good or the search is too long, so a general method takes over',
    });
    const { strategy, parameters } = run.choose('method', f, 'auto');
    return run.stage('factor', { strategy: strategy.name, degree: f.totalDegree }, () =>
      strategy.factor(f, run, parameters),
    );
  },
};
