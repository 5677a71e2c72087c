import type { ModularProblem } from '@polyfactor/core';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { frobeniusMatrixOfAnyWidth as frobeniusMatrix } from './frobenius-matrix-multiword.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';

/** Up to this degree, a whole stage in one kernel call beats any method that has less arithmetic. */
const MATRIX_DEGREE = 96;
/** On random polynomials, over small fields, the two methods take the same time near this degree. */
const BABY_GIANT_DEGREE = 24;
/** From this order on, splitting by traces is level or faster at every degree: five times at 2^61 and degree 23. */
const LARGE_FIELD = 1n << 16n;

/** The name of the faster modular factorer for this problem. */
export function chooseModularFactorer(problem: ModularProblem<unknown>): string {
  const { field, polynomial } = problem;
  if (polynomial.degree <= MATRIX_DEGREE && frobeniusMatrix.supports?.(problem)) return frobeniusMatrix.name;
  const isSmall = polynomial.degree < BABY_GIANT_DEGREE && field.order < LARGE_FIELD;
  return (isSmall ? cantorZassenhaus : kaltofenShoup).name;
}
