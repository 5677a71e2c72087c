import type { ModularProblem } from '@polyfactor/core';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';

/** On random polynomials, for p from 3 to 2^61, the two methods take the same time near this degree. */
const BABY_GIANT_DEGREE = 24;

/** The name of the faster modular factorer for this problem. */
export function chooseModularFactorer({ polynomial }: ModularProblem<unknown>): string {
  return (polynomial.degree < BABY_GIANT_DEGREE ? cantorZassenhaus : kaltofenShoup).name;
}
