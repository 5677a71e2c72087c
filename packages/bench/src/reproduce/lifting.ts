import {
  type Arithmetic,
  type EarlyDetector,
  type Lifter,
  type LiftProblem,
  log2,
  Random,
  standaloneRun,
  tabulate,
  withArithmetic,
} from '@polyfactor/core';
import { zxPlugin } from '@polyfactor/zx';
import { geometricMean, linearRegression, median } from 'simple-statistics';
import { type Cell, figure } from '../formats/table.js';
import { countWork } from '../work/count.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, FIVE_PRIMES, randomProduct } from './experiment.js';

/** Table 1: f, b, and the seconds of the quadratic method, Wang's and the new one. */
const TABLE_1 = [
  [2, 75, 1.85, 0.48, 0.55],
  [2, 150, 3.72, 1.48, 1.32],
  [2, 300, 7.85, 7.15, 3.77],
  [2, 600, 18.25, 39.57, 11.1],
  [2, 1200, 46.6, 160.9, 31.68],
  [4, 75, 2.32, 0.68, 0.87],
  [4, 150, 3.07, 1.72, 1.67],
  [4, 300, 9.25, 9.6, 5.13],
  [4, 600, 17.45, 40.15, 12.22],
  [4, 1200, 64.57, 310.75, 48.12],
  [8, 75, 2.82, 0.95, 1.32],
  [8, 150, 6.17, 2.55, 2.55],
  [8, 300, 12.48, 12.48, 7.29],
  [8, 600, 33.58, 74.5, 21.48],
  [8, 1200, 88.4, 407.54, 70.12],
];
const DEGREE = 40;

/** The modular factorization that a run would lift, for f factors with coefficients of b bits. */
function drawProblem(f: number, b: number, random: Random): LiftProblem {
  let problem: LiftProblem | undefined;
  const witness: EarlyDetector = {
    role: 'earlyDetector',
    name: 'witness',
    detect: ({ place, polynomial, factors }) => void (problem = { place, polynomial, factors }),
  };
  const text = randomProduct(new Array<number>(f).fill(DEGREE / f), new Array<number>(f).fill(b), random);
  createFactorizer({
    plugins: [witness],
    earlyDetector: 'witness',
    method: FIVE_PRIMES,
    trustPlugins: true,
  }).factor(text);
  if (!problem) throw new Error('a product was factored without a lift');
  return problem;
}

/** V8 goes on optimizing the lifters and the kernels for about this long. */
const WARM_UP_MS = 1500;
const NAMES = ['quadratic', 'wang-linear', 'collins-encarnacion', 'quadratic-tree'];

/** For each lifter, a function that lifts from p to q^k. */
function liftsOf(names: readonly string[], problem: LiftProblem, k: number): (() => void)[] {
  const lifters = names.flatMap((name) => zxPlugin.strategies.filter((s): s is Lifter => s.name === name));
  return lifters.map(
    (lifter) => () => lifter.start(problem, standaloneRun(), {}).raise(k * problem.place.wordPrecision),
  );
}

/** The median milliseconds of each lift, interleaved and after as many rounds again. */
function timesOf(lifts: readonly (() => void)[], repetitions: number): number[] {
  const time = (lift: () => void): number => {
    const start = performance.now();
    lift();
    return performance.now() - start;
  };
  const rounds = tabulate(2 * repetitions, () => lifts.map(time)).slice(repetitions);
  return lifts.map((_, i) => median(rounds.map((round) => round[i])));
}

function productsOf(lifts: readonly (() => void)[], arithmetic: Arithmetic): number[] {
  return lifts.map((lift) => countWork(() => withArithmetic(arithmetic, lift)).work.wordProducts);
}

/** Q/N and W/N, from figures in the order Q, W, N. */
function overN([q, w, n]: readonly number[]): number[] {
  return [q / n, w / n];
}

function withMeans(rows: readonly (readonly [labels: Cell[], ratios: number[]])[]): Cell[][] {
  const means = rows[0][1].map((_, i) => geometricMean(rows.map(([, ratios]) => ratios[i])));
  const last = [rows[0][0].map((_, i) => (i === 0 ? 'geometric mean' : '')), means] as const;
  return [...rows, last].map(([labels, ratios]) => [...labels, ...ratios.map((value) => value.toFixed(2))]);
}

export const liftingTable: Experiment = {
  name: 'ce-table-1',
  description: 'Collins and Encarnación, Table 1: three lifting methods',
  run({ seed, quick }) {
    const random = new Random(seed);
    const cases = TABLE_1.slice(0, quick ? 2 : undefined).map(([f, b, ...paper]) => {
      const problem = drawProblem(f, b, random);
      const k = Math.ceil((2 * b) / (problem.place.wordPrecision * log2(problem.place.prime)));
      return { labels: [f, b, k, problem.factors.length], paper, lifts: liftsOf(NAMES, problem, k) };
    });
    for (const end = performance.now() + (quick ? 0 : WARM_UP_MS); performance.now() < end;) {
      for (const { lifts } of cases.slice(0, 3)) timesOf(lifts, 1);
    }
    const times = cases.map(({ labels, paper, lifts }): [Cell[], number[]] => {
      const ms = timesOf(lifts, quick ? 1 : 15);
      const [ours, theirs] = [ms, paper].map(overN);
      return [
        [...labels, ...ms.map(figure)],
        [ours[0], theirs[0], ours[1], theirs[1]],
      ];
    });
    const counts = cases.map(({ labels, lifts }): [Cell[], number[]] => {
      const [fast, classical] = [
        productsOf(lifts.slice(0, 3), 'fast'),
        productsOf(lifts.slice(0, 3), 'classical'),
      ];
      return [
        [...labels, ...fast],
        [...overN(fast), ...overN(classical)],
      ];
    });
    const notes = [
      `Degree ${DEGREE}, f factors with b-bit coefficients and r modular factors, lifted to q^k, of about 2b bits.`,
      'Q is quadratic, W is wang-linear, N is collins-encarnacion, and tree is quadratic-tree.',
    ];
    const labels = ['f', 'b', 'k', 'r'];
    return [
      {
        title: this.description,
        head: [...labels, 'Q ms', 'W ms', 'N ms', 'tree ms', 'Q/N', 'paper', 'W/N', 'paper'],
        rows: withMeans(times),
        labels: 0,
        notes,
      },
      {
        title: 'The same lifts, in word products',
        head: [...labels, 'Q', 'W', 'N', 'Q/N products', 'W/N products', 'Q/N classical', 'W/N classical'],
        rows: withMeans(counts),
        labels: 0,
      },
    ];
  },
};

export const liftingGrowth: Experiment = {
  name: 'ce-growth',
  description: 'Collins and Encarnación, (2.3) and (2.5): the growth of the linear lifters in k',
  run({ seed, quick }) {
    const problem = drawProblem(4, 75, new Random(seed));
    const levels = quick ? [4, 8] : [8, 16, 32, 64, 128, 256, 512];
    const columns = levels.map((k) => {
      const lifts = liftsOf(['collins-encarnacion', 'wang-linear'], problem, k);
      return [...timesOf(lifts, k > 64 || quick ? 3 : 15), ...productsOf(lifts, 'classical')];
    });
    const rows = levels.map((k, i) => [k, ...columns[i].slice(0, 2).map(figure), ...columns[i].slice(2)]);
    const slope = (j: number): string =>
      linearRegression(levels.map((k, i) => [Math.log(k), Math.log(columns[i][j])]).slice(-3)).m.toFixed(2);
    const notes = [
      `Degree ${DEGREE}, ${problem.factors.length} modular factors. Products are counted in classical arithmetic. Over the last rows:`,
      `collins-encarnacion (N) grows as k^${slope(0)} in time and k^${slope(2)} in products, against k^2 in (2.3).`,
      `wang-linear (W) grows as k^${slope(1)} in time and k^${slope(3)} in products, against k^3 in (2.5).`,
    ];
    const head = ['k', 'N ms', 'W ms', 'N word products', 'W word products'];
    return [{ title: this.description, head, rows, labels: 0, notes }];
  },
};
