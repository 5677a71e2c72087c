import {
  isExtension,
  linearMap,
  linearRelations,
  log2,
  type Poly,
  primeField,
  type Recombiner,
  type Run,
  seriesInverse,
} from '@polyfactor/core';
import { type Partition, partitionBy, type Verdict } from '@polyfactor/zx';
import { degreeInT } from '../bivariate/polynomial-ring.js';
import { degreeBounds } from './newton-polygon.js';
import { OVER_POLYNOMIALS, type Problem } from './reading.js';

/** The first precision gives this many bits of equations beyond one for each local factor. */
const SPARE_BITS = 24;
/** Coefficients are taken from the top, this many at first and then twice as many each time. */
const FIRST_COEFFICIENTS = 4;

/**
 * Over GF(q)(t) the knapsack is linear algebra. The exponent vectors over GF(p) of true factors are those for which
 * f·g′/g has no terms above the Newton polygon, once the precision is high enough.
 */
export const knapsack: Recombiner<Poly<unknown>> = {
  role: 'recombiner',
  name: 'knapsack',
  rings: ['GF(q)[t]'],
  description: 'Over GF(q)(t): linear algebra over GF(p) on the coefficients of f·g′/g',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §5',
  parameters: {
    paper: {
      description:
        '§5 as printed: from the least precision, all the coefficients at once, and afresh at each precision',
      default: false,
    },
  },
  recombine(problem, run, parameters) {
    if (problem.done) return;
    if (parameters?.paper) return recombineAsInPaper(problem, run);
    const { polynomial: f, factors, place } = problem;
    const fromTop = degreeBounds(f).reverse();
    let space = wholeSpace(problem);
    for (let precision = startingPrecision(problem, fromTop); ; precision = 2 * problem.precision) {
      problem.raise(precision);
      const length = problem.precision * place.prime.degree;
      const usable = fromTop.findLastIndex((bound) => bound + 1 < length) + 1;
      for (
        let [start, end] = [0, Math.min(usable, FIRST_COEFFICIENTS)];
        start < usable;
        [start, end] = [end, Math.min(usable, 2 * end)]
      ) {
        const before = space.length;
        space = solutions(space, excesses(problem, fromTop, start, end, run), run);
        const verdict = verdictOn(problem, space);
        if (verdict === 'extracted') return;
        if (verdict === 'imprecise' && space.length === before && start > 0 && before < factors.length) break;
      }
      requestDigits(problem, run);
    }
  },
};

/** L′ is the intersection of the kernels of all the Aᵢ, with the bounds of Lemma 5.5. ℓ doubles until L′ = W. */
function recombineAsInPaper(problem: Problem, run: Run): void {
  const fromTop = degreeBounds(problem.polynomial).reverse();
  // Below this precision every Aᵢ is empty.
  const least = Math.ceil((Math.min(...fromTop) + 2) / problem.place.prime.degree);
  for (let precision = least; ; precision = 2 * problem.precision) {
    problem.raise(precision);
    const rows = excesses(problem, fromTop, 0, fromTop.length, run);
    if (verdictOn(problem, solutions(wholeSpace(problem), rows, run)) === 'extracted') return;
    requestDigits(problem, run);
  }
}

/** A basis of GF(p)^r. */
function wholeSpace({ place, factors }: Problem): Poly<bigint>[] {
  const { one } = primeField(place.residueField.characteristic).polynomials;
  return factors.map((_, i) => one.shift(i));
}

/** Finishes the problem if this is the space of the true factors. */
function verdictOn(problem: Problem, space: readonly Poly<bigint>[]): Verdict {
  const { factors } = problem;
  const vectors = space.map((v) => factors.map((_, i) => v.coefficient(i)));
  const partition = partitionBy(vectors, factors.length, space.length);
  return partition ? extract(problem, partition) : 'refuted';
}

function requestDigits({ polynomial: f, precision, place }: Problem, run: Run): void {
  if (precision * place.prime.degree > (2 * f.degree - 1) * degreeInT(f) + 1)
    throw new Error('the knapsack has passed the bound of Theorem 5.2');
  run.emit('restart', { reason: 'the factors need more digits' });
}

/** The least precision with enough equations. */
function startingPrecision({ place, factors }: Problem, bounds: readonly number[]): number {
  const bitsPerDigit = log2(place.residueField.order) / place.prime.degree;
  // The top coefficient is lc(f)·deg g, which says nothing.
  const bitsAt = (length: number): number =>
    bitsPerDigit * bounds.slice(1).reduce((sum, bound) => sum + Math.max(0, length - bound - 1), 0);
  let length = Math.min(...bounds.slice(1)) + 2;
  while (bitsAt(length) < factors.length + SPARE_BITS) length++;
  return Math.ceil(length / place.prime.degree);
}

/** For each local factor g, the terms of f·g′/g above the bounds in these coefficients from the top, over GF(p). */
function excesses(
  problem: Problem,
  bounds: readonly number[],
  start: number,
  end: number,
  run: Run,
): Poly<bigint>[] {
  const { polynomial: f, place, precision } = problem;
  const top = (g: typeof f, degree: number): typeof f =>
    g.slice(Math.max(0, degree - end + 1)).reverse(Math.min(degree, end - 1));
  const image = place.reduce(top(f, f.degree), precision);
  const stride = precision * place.prime.degree - Math.min(...bounds.slice(start, end)) - 1;
  return problem.factors.map((g) => {
    run.deadline.check();
    const logarithmic = top(g.derivative(), g.degree - 1).multiplySlice(
      seriesInverse(top(g, g.degree), end),
      0,
      end,
    );
    const coefficients = image.multiplySlice(logarithmic, start, end).coefficients();
    return overPrimeField(
      place.prime.ring.concatenate(
        coefficients.map((c, j) => c.slice(bounds[start + j] + 1)),
        Math.max(1, stride),
      ),
    );
  });
}

/** A vector over GF(p^w), as one w times as long over GF(p). */
function overPrimeField(vector: Poly<unknown>): Poly<bigint> {
  const { base } = vector.ring;
  const flat = isExtension(base)
    ? base.ground.polynomials.fromCoefficients(vector.coefficients().flatMap((c) => base.coordinates(c)))
    : vector;
  return flat as Poly<bigint>;
}

/** A basis of the vectors in the space whose combination of the rows vanishes. */
function solutions(space: readonly Poly<bigint>[], rows: readonly Poly<bigint>[], run: Run): Poly<bigint>[] {
  const basis = linearRelations(space.map(linearMap(rows)), run.deadline).map(linearMap(space));
  run.emit('lattice:reduced', {
    dimension: basis.length,
    columns: rows.reduce((most, row) => Math.max(most, row.degree + 1), 0),
    swaps: 0,
  });
  return basis;
}

/** Finishes the problem if all the classes are true factors. The largest is the cofactor of the others. */
function extract(problem: Problem, partition: Partition): Verdict {
  const { polynomial: f, factors, place, precision } = problem;
  const degreeOf = (members: readonly number[]): number =>
    members.reduce((sum, i) => sum + factors[i].degree, 0);
  const smaller = partition.toSorted((a, b) => degreeOf(a) - degreeOf(b)).slice(0, -1);
  if (!smaller.every((members) => problem.degrees.has(degreeOf(members)))) return 'refuted';
  const ring = place.ring(precision);
  const lead = place.reduce(f.slice(f.degree), precision).leadingCoefficient;
  const passes = OVER_POLYNOMIALS.trailingTest(problem);
  const areFactors =
    smaller.every((members) =>
      passes(members.reduce((product, i) => ring.multiply(product, factors[i].coefficient(0)), lead)),
    ) && problem.extract(smaller.map((members) => OVER_POLYNOMIALS.candidate(problem, members)));
  if (!areFactors)
    return precision >= OVER_POLYNOMIALS.precisionFor(problem, f.degree) ? 'refuted' : 'imprecise';
  if (!problem.done) problem.extract([problem.polynomial]);
  return 'extracted';
}
