import type { Poly, Recombiner } from '@polyfactor/core';
import { searchSubsets } from '@polyfactor/zx';
import { OVER_POLYNOMIALS } from './reading.js';

export const zassenhaus: Recombiner<Poly<unknown>> = {
  role: 'recombiner',
  name: 'zassenhaus',
  rings: ['GF(q)[t]'],
  description:
    'Over GF(q)(t): tries subsets of the v-adic factors, pruned by degree and by trailing coefficient',
  citation:
    'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §1, after Zassenhaus',
  recombine: (problem, run) => searchSubsets(problem, OVER_POLYNOMIALS, run),
};
