import { parse, type Polynomial, Random, tabulate } from '@polyfactor/core';
import { mean, median } from 'simple-statistics';
import { type Cell, figure } from '../formats/table.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, FIVE_PRIMES, randomProduct, ratio, type Settings } from './experiment.js';

/** A row of the paper's tables. Times are its milliseconds. */
interface Row {
  readonly degrees: readonly number[];
  /** Coefficients have ten times these many bits. */
  readonly lengths: readonly number[];
  /** Tables 5 and 6: failed testing and lifting, under each heuristic in turn. */
  readonly heuristics: readonly number[];
  /** Tables 10 and 11: the total under single-factor testing, and under heuristic 3. */
  readonly totals: readonly number[];
}

function row(degrees: number[], lengths: number[], heuristics: number[], totals: number[]): Row {
  return { degrees, lengths, heuristics, totals };
}

const TWO_FACTORS = [
  row([10, 10], [10, 10], [2, 195, 32, 198, 17, 192], [432, 508]),
  row([20, 20], [20, 20], [12, 1648, 321, 1660, 137, 1655], [2775, 2888]),
  row([30, 30], [30, 30], [10, 6158, 1217, 6159, 776, 6087], [9016, 9474]),
  row([10, 20], [10, 10], [2, 342, 64, 336, 32, 330], [785, 877]),
  row([15, 30], [15, 15], [17, 1222, 164, 1248, 74, 1234], [2605, 2620]),
  row([20, 40], [20, 20], [7, 3108, 493, 3074, 195, 3081], [5745, 5600]),
  row([10, 20], [10, 20], [3, 582, 40, 355, 10, 362], [1012, 952]),
  row([15, 30], [15, 30], [28, 2270, 222, 1277, 52, 1270], [3307, 2627]),
  row([20, 40], [20, 40], [63, 5861, 668, 3454, 211, 3183], [8225, 5918]),
];

const THREE_FACTORS = [
  row([10, 10, 10], [10, 10, 10], [5, 535, 126, 467, 62, 486], [1278, 1255]),
  row([15, 15, 15], [15, 15, 15], [3, 1525, 432, 1522, 117, 1543], [3745, 3152]),
  row([20, 20, 20], [20, 20, 20], [13, 4291, 1042, 3944, 473, 3950], [10175, 7388]),
  row([5, 10, 15], [10, 10, 10], [5, 434, 121, 444, 40, 445], [1153, 1207]),
  row([10, 20, 30], [20, 20, 20], [40, 4005, 1072, 3932, 640, 3725], [9281, 7250]),
  row([15, 30, 45], [30, 30, 30], [58, 14522, 5866, 14477, 3310, 14487], [33767, 25700]),
  row([5, 10, 15], [5, 10, 15], [7, 512, 72, 423, 10, 427], [1174, 1123]),
  row([10, 20, 30], [10, 20, 30], [37, 4920, 642, 3652, 148, 3626], [10060, 6830]),
  row([15, 30, 45], [15, 30, 45], [657, 18118, 2647, 13479, 793, 13490], [36146, 22081]),
];

const FIELDS = ['testing', 'lifting', 'bits', 'total'] as const;

/** Milliseconds, and the bits of the highest modulus. Testing counts only the levels that found nothing. */
type Cost = Record<(typeof FIELDS)[number], number>;

function measure(f: Polynomial, earlyDetector: string): Cost {
  const factorizer = createFactorizer({
    method: FIVE_PRIMES,
    lifter: 'collins-encarnacion',
    recombiner: 'zassenhaus',
  });
  const cost = { testing: 0, lifting: 0, bits: 0, total: 0 };
  const starts: number[] = [];
  let hasFound = false;
  factorizer.events
    .on('stage:start', ({ depth }) => ([starts[depth], hasFound] = [performance.now(), false]))
    .on('factor:found', () => (hasFound = true))
    .on('precision:reached', ({ bits }) => (cost.bits = bits))
    .on('stage:end', ({ stage, depth }) => {
      const ms = performance.now() - starts[depth];
      if (stage === 'lifting') cost.lifting += ms;
      if (stage === 'factor-testing' && !hasFound) cost.testing += ms;
      if (depth === 0) cost.total = ms;
    });
  factorizer.factor(f, { earlyDetector, shortcuts: false });
  return cost;
}

function summarize(costs: readonly Cost[], statistic: (values: number[]) => number): Cost {
  const [testing, lifting, bits, total] = FIELDS.map((field) => statistic(costs.map((cost) => cost[field])));
  return { testing, lifting, bits, total };
}

/** For each detector, the mean over ten polynomials of the median of interleaved runs. */
function meanCosts(
  { degrees, lengths }: Row,
  detectors: readonly string[],
  { seed, quick }: Settings,
): Cost[] {
  const random = new Random(seed);
  const byInput = tabulate(quick ? 1 : 10, () => {
    const f = parse(
      randomProduct(
        degrees,
        lengths.map((c) => 10 * c),
        random,
      ),
    );
    const rounds = tabulate(4, () => detectors.map((name) => measure(f, name))).slice(1);
    return detectors.map((_, i) =>
      summarize(
        rounds.map((round) => round[i]),
        median,
      ),
    );
  });
  return detectors.map((_, i) =>
    summarize(
      byInput.map((costs) => costs[i]),
      mean,
    ),
  );
}

function experiment(
  number: number,
  subject: string,
  rows: readonly Row[],
  detectors: readonly string[],
  head: readonly string[],
  cells: (costs: Cost[], paper: Row) => Cell[],
): Experiment {
  const description = `Collins and Encarnación, Table ${number}: ${subject}`;
  const notes = [
    'Means over ten polynomials with degrees d and coefficients of 10c bits, lifted by collins-encarnacion.',
  ];
  return {
    name: `ce-table-${number}`,
    description,
    run(settings) {
      const measured = rows
        .slice(0, settings.quick ? 1 : undefined)
        .map((paper) => [
          paper.degrees.join(),
          paper.lengths.join(),
          ...cells(meanCosts(paper, detectors, settings), paper),
        ]);
      return [{ title: description, head: ['d', 'c', ...head], rows: measured, labels: 2, notes }];
    },
  };
}

function heuristicsTable(number: number, factors: string, rows: readonly Row[]): Experiment {
  const head = [1, 2, 3].flatMap((h) => [`H${h} test ms`, 'lift ms', 'share', 'bits']);
  const detectors = ['heuristic-1', 'heuristic-2', 'heuristic-3'];
  const ratios = ['(test+lift) H1/H3', 'paper', 'H2/H3', 'paper'];
  return experiment(
    number,
    `the heuristics on ${factors}`,
    rows,
    detectors,
    [...head, ...ratios],
    (costs, paper) => {
      const ours = costs.map(({ testing, lifting }) => testing + lifting);
      const theirs = [0, 2, 4].map((i) => paper.heuristics[i] + paper.heuristics[i + 1]);
      return [
        ...costs.flatMap(({ testing, lifting, bits }) => [
          figure(testing),
          figure(lifting),
          ratio(testing, lifting),
          Math.round(bits),
        ]),
        ...[0, 1].flatMap((i) => [ratio(ours[i], ours[2]), ratio(theirs[i], theirs[2])]),
      ];
    },
  );
}

function singleOrMultipleTable(number: number, factors: string, rows: readonly Row[]): Experiment {
  const head = ['single', 'multiple'].flatMap((kind) => [`${kind} test ms`, 'lift ms', 'bits', 'total ms']);
  const subject = `single-factor and multiple-factor testing on ${factors}`;
  const detectors = ['single-factor', 'heuristic-3'];
  return experiment(
    number,
    subject,
    rows,
    detectors,
    [...head, 'single/multiple', 'paper'],
    (costs, { totals }) => [
      ...costs.flatMap(({ testing, lifting, bits, total }) => [
        figure(testing),
        figure(lifting),
        Math.round(bits),
        figure(total),
      ]),
      ratio(costs[0].total, costs[1].total),
      ratio(totals[0], totals[1]),
    ],
  );
}

export const DETECTION_TABLES: readonly Experiment[] = [
  heuristicsTable(5, 'two factors', TWO_FACTORS),
  heuristicsTable(6, 'three factors', THREE_FACTORS),
  singleOrMultipleTable(10, 'two factors', TWO_FACTORS),
  singleOrMultipleTable(11, 'three factors', THREE_FACTORS),
];
