import type { ModularFactorer } from '@polyfactor/core';
import { berlekamp } from './berlekamp.js';
import { cantorZassenhaus } from './cantor-zassenhaus.js';
import { frobeniusMatrixOfAnyWidth } from './frobenius-matrix-multiword.js';
import { kaltofenShoup } from './kaltofen-shoup/index.js';

export { chooseModularFactorer } from './auto.js';
export { finiteFieldMethod } from './method.js';
export { finiteFieldSquareFree } from './square-free.js';

export const MODULAR_FACTORERS: readonly ModularFactorer[] = [
  berlekamp,
  cantorZassenhaus,
  kaltofenShoup,
  frobeniusMatrixOfAnyWidth,
];
