import { type Random } from '@polyfactor/core';

/** One of the eight problems in the appendix of Javadi and Monagan, with what their Tables 1 and 2 give for it. */
export interface Problem {
  readonly over: string;
  readonly factors: readonly [string, string];
  /** Of Trager's algorithm, unless it was cut off, and of efactor. */
  readonly seconds: readonly [number | undefined, number];
  /** The percentages for the univariate image, Hensel lifting, p-adic lifting and the square-free step. */
  readonly shares: readonly number[];
}

const FIRST_FIELD = 'Q(t)[z1,z2]/(z1^2 - t, z2^3 - z1*z2^2 - t^2*z2 + 7)';
const SECOND_FIELD = 'Q(s,t)[z1,z2]/(z1^2 - 2, z2^3 + t*z2^2 + s)';

/** Distinct monomials of at most this total degree, all equally likely, with random coefficients. */
function randomTerms(
  names: readonly string[],
  degree: number,
  count: number,
  coefficient: () => bigint,
  random: Random,
): string {
  const monomials = new Set<string>();
  while (monomials.size < count) {
    const exponents = names.map(() => random.below(degree + 1));
    if (exponents.reduce((a, b) => a + b) <= degree)
      monomials.add(names.map((name, v) => `${name}^${exponents[v]}`).join('*'));
  }
  return [...monomials].map((monomial) => `(${coefficient()})*${monomial}`).join(' + ');
}

/** Problems 7 and 8 are drawn afresh, in the paper's shapes. */
export function javadiMonaganProblems(random: Random): Problem[] {
  const conjugate = (sign: string): string =>
    `19/2*c4^2 - r11*r5*r2*c5*c4 - 2*r5*c1*c2 + 3/2*c0^2 + 23/2*c5^2 + 7/2*c1^2 + 11/2*c2^2 + 15/2*c3^2 - 10681741/1985 ${sign} r2*(6*c3*c4 + r7*r3*c3*c2 + r3*c0*c1)`;
  const wide = (): string =>
    randomTerms(
      ['x', 'y', 'u', 'v', 'w', 't', 'z1', 'z2'],
      5,
      200,
      () => random.bigintBelow(199n) - 99n,
      random,
    );
  const long = (lead: string): string =>
    `${lead}*x^50 + ${randomTerms(['x', 'z', 't', 's'], 50, 6, () => random.bigintBelow(10n ** 50n), random)} + 1`;
  return [
    {
      over: FIRST_FIELD,
      factors: [
        '63*x^2*y*t + 16*x^2*t^2 + 7*x*z1^3 - 43*y^2*t^2 - 34*y*z1^2*z2 - 20*x*y*z1^2*z2 + x^2*y^2*(-35*z2*z1 + 29*t^3*z2 - 27*t*z1^3 + 78*t*z1*z2^3 + 25*t*z2^4 + 30*z2^5)',
        '-27*x - 99*y*z1 - 42*t^3*z2 + 30*x*y*z1^3 - 21*y*z1^4 + x*y^2*(-81*t - 85*z2 + 50*z1^2*z2^2 - 55*z2^4 - 64*z1*t^2*z2^2 - 75*t*z1*z2^3 + 90*z1^3*z2^2)',
      ],
      seconds: [5500, 259.91],
      shares: [0.3, 4.99, 90.1, 4.01],
    },
    {
      over: FIRST_FIELD,
      factors: [
        '-51*z1^2 + 77*x*z1*z2^2 + 95*x^4*z2 + x^3*z1*z2 + 55*x*t*z2^3 + x*y^2*t*z2 + x^4*y^2*(53*z1*z2 - 28*z2^2 + 5*t^2*z1 + 13*t*z1*z2 - 10*t^2*z1^2*z2 - 82*z1^4*z2)',
        '-15*x*y^3 - 59*x*y^2*t - 96*t^2*z1*z2 + 72*x^4*z1 - 87*y*t*z2^3 + 47*t^2*z1^2*z2 + x^4*y^3*(98*z1^3 - 48*t^3*z1*z2 - 19*t^2*z1^2*z2 + 62*t^2*z2^3 + 37*z1^4*z2 + 5*z1*z2^4)',
      ],
      seconds: [37800, 296.74],
      shares: [0.8, 7.82, 84.42, 6.45],
    },
    {
      over: SECOND_FIELD,
      factors: [
        'x^2 + (3 + z2*z1*y + t^3)*x + y^2 + z2^2*s',
        '2*t*x^2 + (z2^2*s - z2*s^3*y)*x + 5*z1*t^3 - 3*s*y^2',
      ],
      seconds: [120, 0.22],
      shares: [51.61, 17.05, 0, 19.35],
    },
    {
      over: SECOND_FIELD,
      factors: [
        'x^3 + y^3 + z2*z1*x*y^2 + t^3*x^2 + x + z2^2*s',
        '2*t*x^3 - 3*s*y^3 - z2*s^2*t*x*y^2 + z2^2*s*x + 5*z1*t^3',
      ],
      seconds: [571, 0.31],
      shares: [57.23, 22.03, 0, 12.5],
    },
    {
      over: SECOND_FIELD,
      factors: [
        'x^2 + (t^3 + 3*z2*z1*y + w*t)*x + 3*s*w*z2 + y^2 + w^2 + z2^2*s',
        '2*t*x^2 + (z2^2*s - z2*s^3*y)*x + 5*z1*t^3 - 3*s*y^2 - 2*w*y*z2*z1 + s*t*w^2',
      ],
      seconds: [5953, 0.27],
      shares: [42.86, 35.53, 0, 19.41],
    },
    {
      over: 'Q[r2,r3,r5,r7,r11]/(r2^2 - 2, r3^2 - 3, r5^2 - 5, r7^2 - 7, r11^2 - 11)',
      factors: [conjugate('-'), conjugate('+')],
      seconds: [undefined, 88.43],
      shares: [99.47, 0.31, 0.52, 0.14],
    },
    {
      over: FIRST_FIELD,
      factors: [wide(), wide()],
      seconds: [undefined, 58.41],
      shares: [0.8, 28.29, 0, 67.41],
    },
    {
      over: 'Q(s,t)[z]/(z^2 - t*z - s)',
      factors: [long('s'), long('t')],
      seconds: [16427, 72.1],
      shares: [2.06, 91.68, 5.47, 0.7],
    },
  ];
}
