import type { ModularProblem } from '@polyfactor/core';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';

const BABY_GIANT_DEGREE = 16;

/** The name of the faster modular factorer for this problem. */
export function chooseModularFactorer({ polynomial }: ModularProblem<unknown>): string {
  return (polynomial.degree < BABY_GIANT_DEGREE ? cantorZassenhaus : kaltofenShoup).name;
}
