import { type Method, Polynomial, type Product, Q, rational, type Run, smallKernel } from '@polyfactor/core';
import { prepare, type Prepared } from './problem.js';

const SEEDS = 2 ** 30;

/** `supports` has to prepare a problem to judge it, and `factor` is called next. */
let judged: { readonly f: Polynomial; readonly problem: Prepared } | undefined;

function isSame(a: smallKernel.SmallTerms, b: smallKernel.SmallTerms): boolean {
  return (
    a.coefficients.length === b.coefficients.length &&
    a.coefficients.every((c, i) => c === b.coefficients[i]) &&
    a.exponents.every((e, i) => e === b.exponents[i])
  );
}

/** Puts the unit and the monomial back, and counts the factors that repeat. */
function productOf(
  f: Polynomial,
  problem: Prepared,
  found: readonly smallKernel.SmallTerms[],
  run: Run,
): Product<unknown> {
  const [{ ring, variables }, { width, lowest }] = [f, problem];
  const distinct = [...found];
  const multiplicities = found.map(() => 1);
  for (let i = distinct.length - 1; i > 0; i--) {
    const first = distinct.findIndex((other) => isSame(other, distinct[i]));
    if (first === i) continue;
    multiplicities[first] += multiplicities.splice(i, 1)[0];
    distinct.splice(i, 1);
  }
  for (let v = 0; v < width; v++) {
    if (lowest[v] === 0) continue;
    distinct.push({ exponents: new Uint32Array(width).fill(1, v, v + 1), coefficients: [1] });
    multiplicities.push(lowest[v]);
  }
  const isRational = f.isOver(Q);
  const factors = distinct.map(({ exponents, coefficients: words }, i) => {
    const coefficients: unknown[] = [];
    for (const c of words) coefficients.push(isRational ? rational(BigInt(c)) : BigInt(c));
    const factor = new Polynomial({ ring, width, exponents, coefficients }, variables);
    run.emit('factor:found', { degree: factor.totalDegree });
    return { factor, multiplicity: multiplicities[i] };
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

  supports(f) {
    const problem = prepare(f);
    judged = problem && { f, problem };
    return problem !== undefined;
  },

  factor(f, run) {
    const problem = judged?.f === f ? judged.problem : prepare(f);
    judged = undefined;
    if (problem?.degree === 0) return productOf(f, problem, [], run);
    const found = problem && smallKernel.factorTerms(problem, run.random.below(SEEDS));
    if (problem && found) {
      if (problem.bound > 0) run.emit('prime:chosen', { prime: problem.prime, degrees: found.pattern });
      return productOf(f, problem, found.factors, run);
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
