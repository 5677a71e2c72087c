import type { Values } from '../form/link.js';

/** An input with its options. */
export interface Example {
  readonly name: string;
  readonly description: string;
  readonly values: Values;
}

/** The poster's example shows every stage of a run over Z. */
export const POSTER: Example = {
  name: 'Erickson, Monagan and Le',
  description: 'Their worked example: two factors appear during the lift, and two by combination.',
  values: {
    poly: [
      '(5517 + 620*x + 6149*x^2 + 1458*x^3 + 6944*x^4)',
      '(4583 + 9893*x + 9799*x^2 + 528*x^3 + 9000*x^4 + 206*x^5)',
      '(2412 + 9747*x + 9733*x^2 + 608*x^3 + 607*x^4 + 1804*x^5 + 9993*x^6)',
      '(903950282169 - 4996375028*x^2 + 9509358*x^4 - 6756*x^6 + x^8)',
    ].join(' * '),
    method: 'hensel:firstPrime=2,primes=4',
    modularFactorer: 'cantor-zassenhaus',
    lifter: 'quadratic-parallel',
    earlyDetector: 'pairs',
    recombiner: 'zassenhaus',
    shortcuts: 'false',
  },
};

/** Inputs that the build draws from the families of `polyfactor/bench`, for the papers that print none. */
declare const BUILT_INPUTS: Readonly<Record<'randomProduct' | 'swinnertonDyer', string>>;

export const PAPERS: readonly Example[] = [
  POSTER,
  {
    name: 'Collins and Encarnación',
    description:
      'They print no example. This is a random product like theirs, with their lift and early detection.',
    values: {
      poly: BUILT_INPUTS.randomProduct,
      lifter: 'collins-encarnacion',
      earlyDetector: 'heuristic-3',
      shortcuts: 'false',
    },
  },
  {
    name: 'Belabas, van Hoeij, Klüners and Steel',
    description:
      'They print no example. Two Swinnerton-Dyer polynomials have 32 modular factors, for their knapsack.',
    values: {
      poly: BUILT_INPUTS.swinnertonDyer,
      earlyDetector: 'none',
      recombiner: 'knapsack',
      shortcuts: 'false',
    },
  },
  {
    name: 'Sun and Wang',
    description: 'Example 6.1: a characteristic polynomial splits a cubic over a tower.',
    values: {
      poly: 'y^3 + (x1*x2 - 2*x1 - x2)*y^2 + (x1*x2 + 2*x2 - 2)*y + x1 - x1*x2',
      over: 'Q[x1,x2]/(x1^2 + 1, x2^2 + x1)',
      extensionSplitter: 'charpoly:r=x1 + 2*x2 + y',
      shortcuts: 'false',
    },
  },
  {
    name: 'Javadi and Monagan',
    description: 'Example 3: efactor over a function field, from their point t = 12, y = 5.',
    values: {
      poly: '(t^3 - t)*(x*y + 20*z*x - z/(t^2 - 1))*(x*y - z*x/t + 21*z/(t^3 - t))',
      over: 'Q(t)[z]/(z^2 - t^3 + t)',
      method: 'efactor:point=t=12;y=5;x=5',
      shortcuts: 'false',
    },
  },
];

export const SAMPLES: readonly Example[] = [
  {
    name: 'Over GF(2)',
    description: 'The irreducibles of degree 1, 2 and 4.',
    values: { poly: 'x^16 - x', over: 'GF(2)' },
  },
  {
    name: 'Over Q(√2)',
    description: 'It is irreducible over Q.',
    values: { poly: 'x^4 + 1', over: 'Q(sqrt(2))' },
  },
  {
    name: 'Three variables',
    description: 'The determinant of a circulant.',
    values: { poly: 'x^3 + y^3 + z^3 - 3xyz' },
  },
  {
    name: 'All roots of x³ − 2',
    description: 'Its splitting field.',
    values: { poly: 'x^3 - 2', question: 'splittingField' },
  },
];
