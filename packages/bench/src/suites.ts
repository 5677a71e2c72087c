import { type Factorizer, PolyfactorError, Polynomial, tabulate, Z } from '@polyfactor/core';
import type { BenchCase, CaseFilter, Suite } from './cases.js';
import { drawFamily } from './families/index.js';
import { QUESTIONS } from './questions/suite.js';

/** A field, and selections of families to draw over it. */
type Group = readonly [over: string, ...selections: string[]];

const GF256 = 'GF(2)[a]/(a^8 + a^4 + a^3 + a + 1)';
const WORD = 'GF(2147483647)';
const TOWER = 'Q(t)[z1,z2]/(z1^2 - t, z2^3 - z1*z2^2 - t^2*z2 + 7)';

/** Irreducible by Eisenstein's criterion at 3. */
function eisenstein(degree: number): string {
  const middle = tabulate(degree - 1, (i) => 3 * (((i + 2) ** 2 % 7) % 4));
  return `Q[a]/(${Polynomial.fromCoefficients(Z, 'a', [3, ...middle, 1].map(BigInt)).toString()})`;
}

const dense = (factors: number, degree: number, rest: string = ''): string =>
  `random-product:factors=${factors},degree=${degree}${rest && `,${rest}`}`;
const sparse = (
  factors: number,
  variables: number,
  terms: number,
  degree: number,
  rest: string = '',
): string =>
  `sparse-product:factors=${factors},variables=${variables},terms=${terms},degree=${degree}${rest && `,${rest}`}`;

const SUITES: Readonly<Record<string, readonly Group[]>> = {
  zx: [
    ['Z', 'roots-of-unity:degree=1260', 'chebyshev:degree=360'],
    ['Z', 'swinnerton-dyer:primes=7', 'swinnerton-dyer:primes=8', 'swinnerton-dyer:primes=6,shifts=2'],
    ['Z', dense(2, 20, 'bits=1200'), dense(8, 5, 'bits=1200'), dense(3, 30, 'bits=3500,monic=1')],
    ['Z', dense(4, 50, 'bits=64'), dense(2, 250, 'bits=64'), dense(10, 100), dense(1, 1000, 'bits=16')],
  ],
  finitefield: [
    ['GF(2)', dense(1, 4000)],
    ['GF(17)', dense(1, 1000)],
    ['GF(65537)', dense(1, 1000)],
    [WORD, dense(1, 1000), dense(1, 3000)],
    [`GF(${2n ** 61n - 1n})`, dense(1, 500)],
    [`GF(${2n ** 255n - 19n})`, dense(1, 200)],
    [GF256, dense(1, 200)],
    ['GF(243)', dense(1, 200)],
  ],
  numberfield: [
    ['Q[a]/(a^16 + a^14 - a^10 - a^8 - a^6 + a^2 + 1)', 'roots-of-unity:degree=60'],
    ['Q[a]/(a^8 - 40*a^6 + 352*a^4 - 960*a^2 + 576)', 'swinnerton-dyer:primes=6'],
    ['Q[a,b,c,d,e]/(a^2 - 2, b^2 - 3, c^2 - 5, d^2 - 7, e^2 - 11)', 'swinnerton-dyer:primes=5'],
    [eisenstein(2), dense(3, 30, 'bits=64,monic=1')],
    [eisenstein(6), dense(3, 10, 'monic=1')],
    [eisenstein(12), dense(2, 12, 'bits=16,monic=1')],
    [eisenstein(24), dense(2, 6, 'bits=8,monic=1')],
  ],
  multivariate: [
    [
      'Z',
      'vandermonde:order=7',
      'toeplitz:order=9',
      'circulant:order=9',
      'fateman',
      'dense-product:degree=20,bits=30',
    ],
    ['Z', sparse(3, 5, 15, 12), sparse(2, 9, 100, 20, 'bits=30'), sparse(3, 12, 15, 14)],
    ['GF(2)', sparse(3, 5, 10, 12)],
    ['GF(32003)', sparse(3, 5, 15, 12)],
    ['Q[a]/(a^3 - a - 1)', sparse(3, 4, 14, 7)],
  ],
  fqt: [
    ['GF(7)(t)', 'swinnerton-dyer:primes=6'],
    ['GF(10007)(t)', 'swinnerton-dyer:primes=7'],
    ['GF(2)(t)', dense(3, 30, 'height=30,monic=1')],
    ['GF(3)(t)', dense(4, 20, 'height=20,monic=1')],
    ['GF(32003)(t)', dense(2, 50, 'height=50,monic=1'), dense(10, 10, 'height=10,monic=1')],
  ],
  functionfield: [
    [TOWER, sparse(2, 2, 10, 5), sparse(2, 5, 150, 5)],
    ['Q(s,t)[z1,z2]/(z1^2 - 2, z2^3 + t*z2^2 + s)', sparse(2, 3, 6, 4)],
    ['Q(s,t)[z]/(z^2 - t*z - s)', sparse(2, 2, 10, 20, 'bits=160')],
  ],
  small: [
    ['Z', 'roots-of-unity:degree=12', dense(2, 2, 'bits=3'), dense(3, 6), sparse(2, 3, 3, 3)],
    ['GF(7)', dense(1, 17), sparse(2, 3, 3, 3)],
    [GF256, dense(1, 17)],
    ['GF(1009^3)', dense(1, 17)],
    ['Q(i)', dense(2, 3, 'bits=4')],
    ['GF(5)(t)', dense(2, 3, 'height=2,monic=1')],
  ],
  structured: [
    // High degree and few terms.
    ['Q', 'binomial', 'binomial:variables=2,degree=3,power=360', 'few-terms:degree=300'],
    [
      'GF(2)',
      'few-terms:factors=1,terms=4,degree=5000',
      'few-terms:degree=600',
      'roots-of-unity:degree=4095',
    ],
    ['GF(32003)', 'binomial', 'few-terms:factors=1,variables=3,terms=4,degree=1000'],
    // Coefficients in a subfield.
    ['GF(401^60)', 'subfield'],
    ['GF(3^53)', 'own-root'],
    // Extensions of a large prime field, and a long one of GF(2).
    [`GF(${2n ** 255n - 19n})[a]/(a^6 - 2)`, dense(1, 10)],
    [`GF(${2n ** 61n - 1n})[a]/(a^2 + 1)`, dense(1, 60)],
    ['GF(2)[a]/(a^128 + a^7 + a^2 + a + 1)', dense(1, 256)],
    // Number fields of high degree.
    ['Q[a]/(a^120 - 2)', 'swinnerton-dyer:primes=1', 'short-product:variables=1,degree=2'],
    ['Q[a,b,c,d,e,f]/(a^2 - 2, b^2 - 3, c^2 - 5, d^2 - 7, e^2 - 11, f^2 - 13)', 'swinnerton-dyer:primes=2'],
    ['Q[a,b,c]/(a^3 - 2, b^4 + 1, c^7 - 5)', 'subfield:degree=8'],
    // Many parameters and generators.
    ['Q(r,s,t)[z,u,v]/(z^2 - r, u^2 - s, v^2 - t)', 'short-product:factors=1', 'short-product'],
    ['Q(s,t)[z]/(z^7 + s*z + t)', 'short-product'],
    // Algebraic function fields of positive characteristic.
    ['GF(5)(t)[z]/(z^5 - z - t)', 'short-product'],
    ['GF(101)(s,t)[z]/(z^3 - s*z - t)', 'short-product', 'own-root'],
    ['GF(3)(t)[z,u]/(z^2 - t, u^3 - u - z)', 'short-product'],
    // Inseparable ones.
    ['GF(3)(t)[z]/(z^3 - t)', 'short-product:variables=1,degree=2,power=3'],
    ['GF(2)(s,t)[z]/(z^2 - t)', 'short-product', 'short-product:variables=1,power=2'],
    // f·(f + 1), and square-free parts with long coefficients.
    ['Z', 'fateman:variables=4,degree=20', 'power-product:bits=5000'],
  ],
  large: [
    [
      'Z',
      dense(2, 2500, 'bits=64'),
      dense(4, 50, 'bits=640'),
      dense(2, 20, 'bits=12000'),
      dense(40, 50, 'bits=64'),
    ],
    ['GF(2)', dense(1, 40_000)],
    ['GF(17)', dense(1, 10_000)],
    [GF256, dense(1, 2000)],
    [eisenstein(6), dense(3, 100, 'monic=1'), dense(3, 10, 'bits=320,monic=1')],
    [
      'Z',
      sparse(2, 9, 316, 20, 'bits=30'),
      sparse(3, 5, 15, 120),
      sparse(3, 5, 15, 12, 'bits=70'),
      'dense-product:degree=20,bits=300',
    ],
    ['GF(32003)', sparse(3, 5, 32, 12), sparse(3, 5, 15, 120)],
    ['GF(32003)(t)', dense(2, 500, 'height=50,monic=1'), dense(2, 50, 'height=500,monic=1')],
  ],
};

/** The names of the built-in suites. */
export const SUITE_NAMES: readonly string[] = [...Object.keys(SUITES), 'questions'];

/** A case that is not yet drawn. */
interface Row {
  readonly name: string;
  readonly over: string;
  draw(): Omit<BenchCase, 'line' | 'id'>;
}

export interface SuiteOptions extends Pick<CaseFilter, 'only'> {
  /** It reads the fields. */
  readonly factorizer: Factorizer;
  readonly seed?: number;
}

/** A built-in suite, drawn afresh from the families. */
export function drawSuite(name: string, options: SuiteOptions): Suite {
  if (!SUITE_NAMES.includes(name))
    throw new PolyfactorError('syntax', `unknown suite "${name}"; choose from ${SUITE_NAMES.join(', ')}`);
  const { only } = options;
  const all = name === 'questions' ? questionRows(options) : familyRows(SUITES[name], options);
  const cases = all.flatMap((row, index) => {
    const id = `${row.name} over ${abridged(row.over)}`;
    return !only || id.search(only) >= 0 ? [{ line: index + 1, id, over: row.over, ...row.draw() }] : [];
  });
  return { name, cases, malformed: [], skipped: all.length - cases.length };
}

function familyRows(groups: readonly Group[], { factorizer, seed }: SuiteOptions): Row[] {
  return groups.flatMap(([over, ...selections]) =>
    selections.map((name) => ({
      name,
      over,
      draw: () => ({ poly: expandedMember(name, over, factorizer, seed) }),
    })),
  );
}

function questionRows({ factorizer, seed = 1 }: SuiteOptions): Row[] {
  return QUESTIONS.flatMap(([task, over, ...inputs]) =>
    inputs.map(([name, draw]) => ({
      name: `${task}: ${name}`,
      over,
      draw() {
        const { poly, denominator } = draw({ factorizer, over, seed });
        const expanded = (text: string): string => factorizer.parse(text, { over }).toString();
        return { task, poly: expanded(poly), denominator: denominator && expanded(denominator) };
      },
    })),
  );
}

/** Over a field that the factorizer does not support it is x, so that the case is reported and the others run. */
function expandedMember(selection: string, over: string, factorizer: Factorizer, seed?: number): string {
  try {
    const ring = factorizer.parseField(over);
    const [{ poly }] = drawFamily(selection, { over: ring, seed });
    return factorizer.parse(poly, { over: ring }).toString();
  } catch (error) {
    if (error instanceof PolyfactorError && error.code === 'unsupported') return 'x';
    throw error;
  }
}

function abridged(field: string): string {
  return field.length > 24 ? `${field.slice(0, 20).trimEnd()}…` : field;
}
