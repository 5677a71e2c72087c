import type { Polynomial } from '@polyfactor/core';
import { degrees } from '../terms/structure.js';

/** Below this degree the dense algorithms are done before a study of the exponents would pay. */
const LEAST_DEGREE = 24;
/** A sparse polynomial has at most one in this many of the monomials within its degrees. */
const MONOMIALS_PER_TERM = 12;

/** The greatest degree in one variable. */
export function highestDegree(f: Polynomial): number {
  return Math.max(...degrees(f));
}

/** The number of monomials within the degrees of f, which the work of a dense algorithm follows. */
export function denseSize(f: Polynomial): number {
  return degrees(f).reduce((size, degree) => size * (degree + 1), 1);
}

/** Whether f has several variables, a high degree and few terms. */
export function isSparse(f: Polynomial): boolean {
  return (
    highestDegree(f) >= LEAST_DEGREE &&
    denseSize(f) >= MONOMIALS_PER_TERM * f.termCount &&
    f.usedVariables().length > 1
  );
}
