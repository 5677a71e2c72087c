import {
  type DegreePart,
  type DegreePattern,
  type ModularFactorer,
  type ModularProblem,
  MultiwordPolyRing,
  type Poly,
  type Run,
} from '@polyfactor/core';
import { patternOf } from './degree-parts.js';
import { frobeniusMatrix } from './frobenius-matrix.js';
import { randomPoly } from './splitting.js';
import { oneOfTwoFactors } from './two-factors.js';

/** Above this degree, products by transforms and baby steps with giant steps win. */
const HIGHEST_DEGREE = 32;
/** A kernel call cannot be interrupted, and for L limbs its work grows as n·(n + 8)·L³. This much is tens of milliseconds. */
const MOST_WORK = 1_500_000;

function isMultiword(problem: ModularProblem<unknown>): problem is ModularProblem<bigint> {
  const { ring, degree: n } = problem.polynomial;
  return (
    ring instanceof MultiwordPolyRing && n <= HIGHEST_DEGREE && n * (n + 8) * ring.width ** 3 <= MOST_WORK
  );
}

/** The mathematics is in packages/core/assembly/multiword/degrees.ts. The divisions, which need inverses, are here. */
function multiwordPattern({ field, polynomial }: ModularProblem<bigint>, run: Run): DegreePattern<bigint> {
  const ring = polynomial.ring as MultiwordPolyRing;
  const { arithmetic } = ring;
  const rows = polynomial.degree > 1 ? arithmetic.distinctDegrees(ring.wordsOf(polynomial)) : [];
  const parts: DegreePart<bigint>[] = [];
  let rest = polynomial;
  for (let degree = 1; degree < rows.length; degree++) {
    if (rows[degree].length === 0) continue;
    let product = ring.fromWords(rows[degree]).monic();
    for (const lower of parts) if (degree % lower.degree === 0) product = product.quotient(lower.product);
    parts.push({ product, degree });
    rest = rest.quotient(product);
    run.emit('degree:reached', { degree, remaining: rest.degree });
  }
  if (rest.degree > 0) parts.push({ product: rest, degree: rest.degree });

  function split({ product, degree }: DegreePart<bigint>): Poly<bigint>[] {
    if (product.degree === degree) return [product];
    const xToP = degree === 1 ? ring.zero : ring.fromWords(rows[0]).remainder(product);
    const first = product.degree === 2 * degree ? oneOfTwoFactors(field, product, xToP) : undefined;
    if (first) return [first, product.quotient(first)];
    const image = ring.wordsOf(xToP);
    for (;;) {
      // Degree below 2d makes the residues modulo any two factors independent.
      const a = ring.wordsOf(randomPoly(field, 2 * degree, run.random));
      const divisor = ring.fromWords(arithmetic.halfOfFactors(ring.wordsOf(product), degree, image, a));
      if (divisor.degree === 0 || divisor.degree === product.degree) continue;
      const half = divisor.monic();
      return [half, product.quotient(half)].flatMap((g) => split({ product: g, degree }));
    }
  }
  return patternOf(parts, split);
}

function pattern<E>(problem: ModularProblem<E>, run: Run): DegreePattern<E> {
  const general: ModularProblem<unknown> = problem;
  const found = isMultiword(general)
    ? multiwordPattern(general, run)
    : frobeniusMatrix.pattern?.(problem, run, {});
  return found as DegreePattern<E>;
}

/** `frobenius-matrix`, with the kernel for primes of several words beside that for one. */
export const frobeniusMatrixOfAnyWidth: ModularFactorer = {
  ...frobeniusMatrix,
  supports: (problem) => frobeniusMatrix.supports?.(problem) === true || isMultiword(problem),
  factor: (problem, run) => pattern(problem, run).split(),
  pattern,
};
