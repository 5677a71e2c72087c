import type { LocalFactorization, Poly } from '@polyfactor/core';
import { reconstructionPrecision } from '../bounds.js';
import { candidateFactor, passesTrailingTest } from '../recombination/candidate.js';
import type { Partition } from './partition.js';

/** A factor's value here divides that of f. Unlike the constant term, it depends on every coefficient. */
const TEST_POINT = 2n;

/**
 * What came of a partition: the problem is done, or some class is no factor, or some class is no factor as
 * far as this precision can tell.
 */
export type Verdict = 'extracted' | 'refuted' | 'imprecise';

/**
 * Finishes the problem if all classes of a lattice's partition are true factors, and else changes nothing.
 * Every true factor must be a union of classes, as in the partitions of `narrowLattice`. That alone proves the classes
 * irreducible: any other partition may have reducible factors extracted.
 */
export function extractPartition(problem: LocalFactorization, partition: Partition): Verdict {
  const { factors } = problem;
  const classes = partition
    .map((members) => ({ members, degree: members.reduce((sum, i) => sum + factors[i].degree, 0) }))
    .sort((a, b) => a.degree - b.degree);
  if (!classes.every(({ degree }) => problem.degrees.has(degree))) return 'refuted';

  // The largest class is the cofactor of the others, so it needs no reconstruction.
  const smaller = classes.slice(0, -1);
  if (
    smaller.length > 0 &&
    !extractClasses(
      problem,
      smaller.map(({ members }) => members),
    )
  ) {
    const needed = reconstructionPrecision(problem, smaller[smaller.length - 1].degree);
    return problem.precision >= needed ? 'refuted' : 'imprecise';
  }
  if (!problem.done) problem.extract([problem.polynomial]);
  return 'extracted';
}

/** Extracts all of these classes or none, with the cheap tests first. */
function extractClasses(problem: LocalFactorization, classes: Partition): boolean {
  if (!classes.every((members) => passesTrailingTest(problem, members))) return false;
  const value = problem.polynomial.evaluate(TEST_POINT);
  const candidates: Poly<bigint>[] = [];
  for (const members of classes) {
    const candidate = candidateFactor(problem, members);
    const divisor = candidate.evaluate(TEST_POINT);
    if (divisor === 0n ? value !== 0n : value % divisor !== 0n) return false;
    candidates.push(candidate);
  }
  return problem.extract(candidates);
}
