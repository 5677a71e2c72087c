import { type Method, Polynomial, type Product, Q, rational, type Run, smallKernel } from '@polyfactor/core';
import { Problem } from './problem.js';

/** `supports` has to prepare a problem to judge it, and `factor` is called next. */
let judged: Problem | undefined;

/** Puts the unit and the monomial back. */
function productOf(problem: Problem, found: smallKernel.SmallFactor[], run: Run): Product<unknown> {
  const { f, width, lowest } = problem;
  for (let v = 0; v < width; v++) {
    if (lowest[v] === 0) continue;
    const exponents = new Uint32Array(width);
    exponents[v] = 1;
    found.push({ exponents, coefficients: [1n], multiplicity: lowest[v] });
  }
  const isRational = f.isOver(Q);
  const factors = found.map(({ exponents, coefficients: integers, multiplicity }) => {
    const coefficients: unknown[] = isRational ? integers.map((c) => rational(c)) : integers;
    const factor = new Polynomial({ ring: f.ring, width, exponents, coefficients }, f.variables);
    run.emit('factor:found', { degree: factor.totalDegree });
    return { factor, multiplicity };
  });
  return { unit: isRational ? rational(problem.numerator, problem.denominator) : problem.numerator, factors };
}

/** The mathematics is in packages/core/assembly/small/search.ts. */
export const wordSizeMethod: Method = {
  role: 'method',
  name: 'word-size',
  description:
    'Small polynomials over Z, Q or GF(p): one prime, one line and a search of subsets, in one kernel call',
  citation:
    'von zur Gathen and Gerhard, Modern Computer Algebra, §15.2; Kaltofen, Effective Hilbert Irreducibility (1985)',
  isShortcut: true,

  supports: (f) => (judged = Problem.of(f)) !== undefined,

  factor(f, run) {
    const problem = judged?.f === f ? judged : Problem.of(f);
    judged = undefined;
    if (problem?.degree === 0) return productOf(problem, [], run);
    const found = problem && smallKernel.factorTerms(problem, run.seed ?? 1);
    if (problem && found) {
      if (problem.bound > 0) run.emit('prime:chosen', { prime: problem.prime, degrees: found.pattern });
      return productOf(problem, found.factors, run);
    }
    run.emit('restart', {
      reason: 'no line is good or the search is too long, so a general method takes over',
    });
    const { strategy, parameters } = run.choose('method', f, 'auto');
    return run.stage('factor', { strategy: strategy.name, degree: f.totalDegree }, () =>
      strategy.factor(f, run, parameters),
    );
  },
};
