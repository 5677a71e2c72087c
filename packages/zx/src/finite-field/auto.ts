import type { ModularProblem } from '@polyfactor/core';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';

/** On random polynomials, over small fields, the two methods take the same time near this degree. */
const BABY_GIANT_DEGREE = 24;
/** From this order on, splitting by traces is level or faster at every degree: five times at 2^61 and degree 23. */
const LARGE_FIELD = 1n << 16n;

/** The name of the faster modular factorer for this problem. */
export function chooseModularFactorer({ field, polynomial }: ModularProblem<unknown>): string {
  const isSmall = polynomial.degree < BABY_GIANT_DEGREE && field.order < LARGE_FIELD;
  return (isSmall ? cantorZassenhaus : kaltofenShoup).name;
}
