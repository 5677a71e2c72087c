import {
  degreesOf,
  type Method,
  newWords,
  Polynomial,
  type Run,
  smallKernel,
  type WordField,
  wordField,
} from '@polyfactor/core';
import { hasMonomialFactor } from '@polyfactor/multivariate';
import { extendField } from '@polyfactor/zx';

/** The lift takes about (n·d)²/4 products in n·d²/2 steps, for degrees n in x and d in t. Beyond these, fast arithmetic wins. */
const MOST_CELLS = 24_000;
const MOST_CELLS_BY_TABLES = 12_000;
const HIGHEST_DEGREE = 256;
/** With fewer terms than one in this many cells, the shortcuts that read the exponents are likely to do better. */
const CELLS_PER_TERM = 16;
/** A prime field with no good place gives way to an extension of at least this order. */
const AMPLE_ORDER = 100;
const LARGEST_EXTENDED = 2 ** 8;

/** Which columns of the exponents are x and t, and the sides of the grid. */
interface Layout {
  readonly x: number;
  readonly t: number;
  readonly width: number;
  readonly height: number;
}

/** x is the first variable, which is the more likely to lead with a constant, unless the other has half its degree. */
function layoutOf(f: Polynomial, { inKernel }: WordField<unknown>): Layout | undefined {
  const degrees = degreesOf(f.list);
  const used = [...degrees.keys()].filter((v) => degrees[v] > 0);
  if (used.length !== 2) return undefined;
  const [x, t] = 2 * degrees[used[1]] <= degrees[used[0]] ? used.reverse() : used;
  const [width, height] = [degrees[x] + 1, degrees[t] + 1];
  const most = typeof inKernel === 'number' && inKernel > AMPLE_ORDER ? MOST_CELLS : MOST_CELLS_BY_TABLES;
  const fits = width * height <= Math.min(most, CELLS_PER_TERM * f.termCount) && height <= HIGHEST_DEGREE + 1;
  return fits && width > 2 && !hasMonomialFactor(f) ? { x, t, width, height } : undefined;
}

function gridOf<E>({ list }: Polynomial<E>, over: WordField<E>, layout: Layout): smallKernel.Grid {
  const { x, t, width, height } = layout;
  const { exponents, coefficients } = list;
  const words = newWords(width * height);
  for (let i = 0, row = 0; i < coefficients.length; i++, row += list.width)
    words[exponents[row + x] + exponents[row + t] * width] = over.wordOf(coefficients[i]);
  return { words, width, height, stride: width };
}

/** The way back. Terms go by descending degree in the earlier variable, and then in the later. */
function monicOf<E>(
  grid: smallKernel.Grid,
  like: Polynomial<E>,
  over: WordField<E>,
  { x, t }: Layout,
): Polynomial<E> {
  const { ring, width } = like.list;
  const [first, second] = x < t ? [x, t] : [t, x];
  const [rows, columns, down, across] =
    x < t ? [grid.width, grid.height, 1, grid.stride] : [grid.height, grid.width, grid.stride, 1];
  const exponents = newWords(rows * columns * width);
  const coefficients: E[] = [];
  for (let i = rows - 1; i >= 0; i--) {
    for (let j = columns - 1; j >= 0; j--) {
      const word = grid.words[i * down + j * across];
      if (word === 0) continue;
      exponents[coefficients.length * width + first] = i;
      exponents[coefficients.length * width + second] = j;
      coefficients.push(over.elementOf(word));
    }
  }
  const list = { ring, width, exponents: exponents.subarray(0, coefficients.length * width), coefficients };
  const g = new Polynomial(list, like.variables);
  return ring.equals(coefficients[0], ring.one) ? g : g.scale(over.field.inverse(coefficients[0]));
}

const extensions = smallKernel.newCache<WordField<unknown> | undefined>();

function ampleExtension({ field }: WordField<unknown>): WordField<unknown> | undefined {
  if (field.degree > 1 || field.order > LARGEST_EXTENDED) return undefined;
  const degree = Math.max(2, Math.ceil(Math.log(AMPLE_ORDER) / Math.log(Number(field.order))));
  if (!extensions.has(field.name)) extensions.set(field.name, wordField(extendField(field, degree).field));
  return extensions.get(field.name);
}

/** A factor over an extension is one over GF(p) too, if its words are below p. */
function factorsOf(
  grid: smallKernel.Grid,
  over: WordField<unknown>,
  run: Run,
): smallKernel.Grid[] | undefined {
  const seed = run.seed ?? 1;
  let [working, answer] = [over, smallKernel.factorGrid(grid, over.inKernel, seed)];
  const extension = answer.pattern.length === 0 && ampleExtension(over);
  if (extension) [working, answer] = [extension, smallKernel.factorGrid(grid, extension.inKernel, seed)];
  const { factors, pattern, precision } = answer;
  if (factors.length === 0) return undefined;
  const prime = Number(working.field.order);
  run.emit('prime:tried', { prime, usable: true, factors: pattern.length });
  run.emit('prime:chosen', { prime, degrees: pattern });
  const bits = Math.round(precision * Math.log2(prime));
  if (precision > 1)
    run.emit('precision:reached', {
      exponent: precision,
      bits,
      factors: pattern.length,
      steps: precision - 1,
    });
  const p = Number(over.field.order);
  return extension && factors.some(({ words }) => words.some((word) => word >= p)) ? undefined : factors;
}

function problemOf(f: Polynomial): { over: WordField<unknown>; layout: Layout } | undefined {
  const over = f.variables.length > 1 ? wordField(f.ring) : undefined;
  const layout = over && layoutOf(f, over);
  return layout && { over, layout };
}

function denseFactors(f: Polynomial, run: Run): Polynomial[] | undefined {
  const problem = problemOf(f);
  if (!problem) return undefined;
  const { over, layout } = problem;
  const grids = factorsOf(gridOf(f, over, layout), over, run);
  if (grids?.length === 1) return [f.scale(over.field.inverse(f.leadingCoefficient))];
  return grids?.map((grid) => monicOf(grid, f, over, layout));
}

/** The mathematics is in packages/core/assembly/small/bivariate. */
export const denseBivariateMethod: Method = {
  role: 'method',
  name: 'dense-bivariate',
  description:
    'Two variables over a finite field of one word: a place, a linear lift and the knapsack, in one kernel call',
  citation: 'Belabas, van Hoeij, Klüners and Steel, Factoring Polynomials over Global Fields, §5',
  isShortcut: true,
  supports: (f) => problemOf(f) !== undefined,

  factor(f, run) {
    const factors = run.stage('in-kernel', { degree: f.totalDegree }, () => denseFactors(f, run));
    if (!factors) {
      run.emit('restart', {
        reason: 'the kernel found no good place or no factors, so a general method takes over',
      });
      const { strategy, parameters } = run.choose('method', f, 'auto');
      return run.stage('factor', { strategy: strategy.name, degree: f.totalDegree }, () =>
        strategy.factor(f, run, parameters),
      );
    }
    for (const factor of factors) run.emit('factor:found', { degree: factor.totalDegree });
    return { unit: f.leadingCoefficient, factors: factors.map((factor) => ({ factor, multiplicity: 1 })) };
  },
};
