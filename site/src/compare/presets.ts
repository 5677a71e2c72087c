import type { Values } from '../form/link.js';

/** Comparisons to start from. What one does not name is as on a first visit. */
export const PRESETS: Readonly<Record<string, Values>> = {
  'Three ways to lift': {},
  'Subsets against the knapsack': {
    lifter: '',
    recombiner: 'zassenhaus,knapsack',
    family: 'swinnerton-dyer',
    sweep: 'primes',
    sizes: '3, 4, 5',
  },
  'Early detection': {
    lifter: '',
    earlyDetector: 'none,single-factor,heuristic-3',
  },
  'Over GF(65521)': {
    lifter: '',
    modularFactorer: 'berlekamp,cantor-zassenhaus,kaltofen-shoup',
    family: 'random-product',
    sweep: 'degree',
    sizes: '25, 50, 100, 200',
    over: 'GF(65521)',
  },
};
