import {
  type EarlyDetector,
  type Lifter,
  type LiftProblem,
  log2,
  Random,
  standaloneRun,
  tabulate,
} from '@polyfactor/core';
import { zxPlugin } from '@polyfactor/zx';
import { linearRegression, median } from 'simple-statistics';
import { figure } from '../formats/table.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, FIVE_PRIMES, randomProduct, ratio } from './experiment.js';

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

/** The median milliseconds of each lifter from p to q^k, interleaved and after a warm-up. */
function timeLifters(
  names: readonly string[],
  problem: LiftProblem,
  k: number,
  repetitions: number,
): number[] {
  const lifters = names.flatMap((name) => zxPlugin.strategies.filter((s): s is Lifter => s.name === name));
  const time = (lifter: Lifter): number => {
    const start = performance.now();
    lifter.start(problem, standaloneRun(), {}).raise(k * problem.place.wordPrecision);
    return performance.now() - start;
  };
  const rounds = tabulate(2 * repetitions, () => lifters.map(time)).slice(repetitions);
  return lifters.map((_, i) => median(rounds.map((round) => round[i])));
}

export const liftingTable: Experiment = {
  name: 'ce-table-1',
  description: 'Collins and Encarnación, Table 1: three lifting methods',
  run({ seed, quick }) {
    const random = new Random(seed);
    const names = ['quadratic', 'wang-linear', 'collins-encarnacion', 'quadratic-tree'];
    const rows = TABLE_1.slice(0, quick ? 2 : undefined).map(([f, b, theirQ, theirW, theirN]) => {
      const problem = drawProblem(f, b, random);
      const k = Math.ceil((2 * b) / (problem.place.wordPrecision * log2(problem.place.prime)));
      const [q, w, n, tree] = timeLifters(names, problem, k, quick ? 1 : 15);
      const ratios = [ratio(q, n), ratio(theirQ, theirN), ratio(w, n), ratio(theirW, theirN)];
      return [f, b, k, problem.factors.length, ...[q, w, n, tree].map(figure), ...ratios];
    });
    const head = ['f', 'b', 'k', 'r', 'Q ms', 'W ms', 'N ms', 'tree ms', 'Q/N', 'paper', 'W/N', 'paper'];
    const notes = [
      `Degree ${DEGREE}, f factors with b-bit coefficients and r modular factors, lifted to q^k, of about 2b bits.`,
      'Q is quadratic, W is wang-linear, N is collins-encarnacion, and tree is quadratic-tree.',
    ];
    return [{ title: this.description, head, rows, labels: 0, notes }];
  },
};

export const liftingGrowth: Experiment = {
  name: 'ce-growth',
  description: 'Collins and Encarnación, (2.3) and (2.5): the growth of the linear lifters in k',
  run({ seed, quick }) {
    const problem = drawProblem(4, 75, new Random(seed));
    const levels = quick ? [4, 8] : [8, 16, 32, 64, 128, 256, 512];
    const times = levels.map((k) =>
      timeLifters(['collins-encarnacion', 'wang-linear'], problem, k, k > 64 || quick ? 3 : 15),
    );
    const rows = levels.map((k, i) => [
      k,
      ...[0, 1].flatMap((j) => [
        figure(times[i][j]),
        i > 0 ? Math.log2(times[i][j] / times[i - 1][j]).toFixed(2) : '',
      ]),
    ]);
    const slope = (j: number): string =>
      linearRegression(levels.map((k, i) => [Math.log(k), Math.log(times[i][j])]).slice(-3)).m.toFixed(2);
    const notes = [
      `Degree ${DEGREE}, ${problem.factors.length} modular factors. An exponent is log2 of the ratio to the row above.`,
      `Over the last rows collins-encarnacion grows as k^${slope(0)}, against k^2 in (2.3).`,
      `Over the last rows wang-linear grows as k^${slope(1)}, against k^3 in (2.5).`,
    ];
    const head = ['k', 'collins-encarnacion ms', 'exponent', 'wang-linear ms', 'exponent'];
    return [{ title: this.description, head, rows, labels: 0, notes }];
  },
};
