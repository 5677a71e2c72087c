// The cases of the suite `questions`. Each is drawn from the families, or written out where its answer is the point.
import { type Factorizer, Polynomial, Random, tabulate, Z } from '@polyfactor/core';
import type { BenchCase } from '../cases.js';
import { drawFamily, randomPolynomial } from '../families/index.js';
import type { Task } from './tasks.js';

/** What the cases of one field are drawn with. */
export interface Source {
  readonly factorizer: Factorizer;
  readonly over: string;
  readonly seed: number;
}

type Draw = (source: Source) => Pick<BenchCase, 'poly' | 'denominator'>;

/** An input, by its name in the report. */
type Input = readonly [name: string, draw: Draw];

/** Draws random polynomials in x, each different from those before. */
function drawer(
  { factorizer, over, seed }: Source,
  bits: number,
): (degree: number, monic?: boolean) => string {
  const [ring, random] = [factorizer.parseField(over), new Random(seed)];
  return (degree, monic = false) => `(${randomPolynomial(ring, { degree, bits, monic }, random)})`;
}

const written = (poly: string): Input => [poly, () => ({ poly })];

const family = (selection: string): Input => [
  selection,
  ({ factorizer, over, seed }) => drawFamily(selection, { over: factorizer.parseField(over), seed })[0],
];

/** Random linear factors, times a random polynomial for the rest of the degree. */
const planted = (roots: number, degree: number, bits: number = 32): Input => [
  `${roots} linear factors in degree ${degree}`,
  (source) => {
    const draw = drawer(source, bits);
    return { poly: [...tabulate(roots, () => draw(1)), draw(degree - roots)].join('*') };
  },
];

const random = (degree: number, factors: number = 1, bits: number = 16): Input => [
  `${factors > 1 ? `${factors} factors` : 'random'} of degree ${degree}`,
  (source) => {
    const draw = drawer(source, bits);
    return { poly: tabulate(factors, () => draw(degree, true)).join('*') };
  },
];

/** The first irreducible one among random polynomials. Over a finite field, about one in `degree` is. */
const irreducible = (degree: number): Input => [
  `an irreducible of degree ${degree}`,
  (source) => {
    for (const draw = drawer(source, 16), over = source.factorizer.parseField(source.over); ;) {
      const poly = draw(degree, true);
      if (source.factorizer.isIrreducible(poly, { over }).irreducible) return { poly };
    }
  },
];

/** The product of the conjugates of a random polynomial of this total degree over Q[a]/(a^conjugates − a − 1). */
const norm = (conjugates: number, degree: number, names: readonly string[]): Input => [
  `${conjugates} conjugates of degree ${degree} in ${names.length} variables`,
  ({ seed }) => {
    const source = new Random(seed);
    const monomials = names.reduce<number[][]>(
      (rows) =>
        rows.flatMap((row) => tabulate(degree + 1 - row.reduce((a, b) => a + b, 0), (e) => [...row, e])),
      [[]],
    );
    const terms = monomials.flatMap((row) =>
      tabulate(conjugates, (i) => ({ coefficient: source.below(19) - 9, exponents: [i, ...row] })),
    );
    const g = Polynomial.fromTerms(Z, ['a', ...names], terms);
    return { poly: g.resultant(`a^${conjugates} - a - 1`, 'a').toString() };
  },
];

/** Two products of three factors, which have one in common. */
const quotient = (degree: number, bits: number): Input => [
  `3 factors of degree ${degree} over 3, ${bits} bits`,
  (source) => {
    const draw = drawer(source, bits);
    const common = draw(degree);
    const [poly, denominator] = tabulate(2, () => [common, draw(degree), draw(degree)].join('*'));
    return { poly, denominator };
  },
];

const WORD = 'GF(2147483647)';
const LARGE = `GF(${2n ** 255n - 19n})`;
const GF256 = 'GF(2)[a]/(a^8 + a^4 + a^3 + a + 1)';
const QUARTIC = 'Q[a]/(a^4 - a - 1)';
const [XY, XYZ] = [
  ['x', 'y'],
  ['x', 'y', 'z'],
];

export const QUESTIONS: readonly (readonly [task: Task, over: string, ...inputs: Input[]])[] = [
  ['roots', 'GF(30011)', planted(3, 15000), planted(1000, 1000)],
  ['roots', WORD, planted(3, 20), planted(5, 2000), planted(500, 500)],
  ['roots', `GF(${2n ** 61n - 1n})`, planted(5, 500)],
  ['roots', LARGE, planted(5, 33), planted(40, 200)],
  ['roots', GF256, planted(20, 1000)],
  ['roots', 'GF(3^20)', planted(10, 100)],
  ['roots', 'Q', planted(3, 8, 8), planted(5, 1000), planted(100, 100), planted(4, 40, 2000)],
  ['roots', 'Q(i)', planted(4, 100, 16)],
  ['roots', QUARTIC, planted(3, 40, 8), planted(12, 12, 8)],
  ['roots', 'Q[a]/(a^16 + a^14 - a^10 - a^8 - a^6 + a^2 + 1)', written('x^60 - 1')],
  ['irreducible', 'GF(2)', written('x^9689 + x^84 + 1'), written('x^10001 + x + 1'), irreducible(1000)],
  ['irreducible', 'GF(17)', irreducible(300), random(2000)],
  ['irreducible', WORD, irreducible(200), random(1000)],
  ['irreducible', LARGE, irreducible(40)],
  ['irreducible', GF256, irreducible(60)],
  [
    'irreducible',
    'Z',
    random(10),
    random(300),
    random(100, 2),
    written('x^500 - x - 1'),
    family('swinnerton-dyer:primes=6'),
  ],
  ['irreducible', QUARTIC, random(30), random(10, 2)],
  [
    'splitting-field',
    'Q',
    ...['x^3 - 2', 'x^4 + x + 1', 'x^7 - 13', 'x^7 - 7*x + 3', 'x^5 - x - 1'].map(written),
  ],
  [
    'absolute',
    'Q',
    norm(2, 5, XY),
    norm(5, 4, XY),
    norm(8, 2, XY),
    norm(4, 2, XYZ),
    family('dense-product:degree=10'),
  ],
  ['rational', 'Q', quotient(2, 4), quotient(20, 32), quotient(100, 32)],
  ['rational', 'GF(65537)', quotient(100, 16)],
];
