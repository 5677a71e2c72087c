import { isExtension } from '@polyfactor/core';
import { figure, type Table } from '../formats/table.js';
import { countedCall } from './counted-call.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, ratio, type Settings } from './experiment.js';
import { SUN_WANG_EXAMPLES, type SunWangExample } from './sun-wang-examples.js';
import { race } from './timing.js';

/** The splitters that find a polynomial over Q from its images modulo primes, by their labels. */
const BY_PRIMES: Readonly<Record<string, string>> = {
  charpoly: 'charpoly',
  minimal: 'charpoly:minimal=true',
  'as printed': 'charpoly:paper=true',
  trager: 'trager',
};
const SPLITTERS = Object.entries({ ...BY_PRIMES, belabas: 'belabas' });
/** The stages in which they do so. */
const STAGES = ['characteristic-polynomial', 'minimal-polynomial', 'norm'];

function timesTable(examples: readonly SunWangExample[], settings: Settings): Table {
  const contenders = SPLITTERS.map(([label, extensionSplitter]) => ({
    label,
    strategies: { extensionSplitter },
  }));
  const rows = examples.map(({ over, poly, dimension, seconds }, i) => {
    const { ring, totalDegree } = createFactorizer().parse(poly, { over });
    const times = race([{ over, poly }], contenders, settings)[0].map((measurement) => measurement?.medianMs);
    return [
      i + 1,
      isExtension(ring) ? ring.dimension * totalDegree : undefined,
      dimension,
      ...times.map((ms) => figure(ms) || 'out of time'),
      ...times.slice(-2).map((ms) => (ms && times[0] ? ratio(ms, times[0]) : '')),
      Math.round(1000 * seconds),
    ];
  });
  const head = [
    'f',
    'dimension',
    'paper',
    ...SPLITTERS.map(([label]) => `${label} ms`),
    'trager/charpoly',
    'belabas/charpoly',
    "paper's ms",
  ];
  const notes = [
    '"minimal" is charpoly:minimal=true, and "as printed" is charpoly:paper=true.',
    "The Gröbner basis is outside the timer. The last column is the paper's own algorithm, in Magma on its machine.",
  ];
  return { title: sunWangTable.description, head, rows, labels: 0, notes };
}

function countsTable(examples: readonly SunWangExample[], { seed }: Settings): Table {
  const rows = examples.map(({ over, poly }, i) => {
    const calls = Object.values(BY_PRIMES).map((extensionSplitter) =>
      countedCall(poly, over, { extensionSplitter, seed }),
    );
    return [
      i + 1,
      ...calls.map(({ counters }) => counters.get('primes')),
      ...calls.map(({ stages }) =>
        Math.round(
          STAGES.reduce((sum, stage) => sum + (stage in stages ? stages[stage].wordProducts : 0), 0) / 1000,
        ),
      ),
    ];
  });
  const labels = Object.keys(BY_PRIMES);
  return {
    title: 'Sun and Wang: the work of finding the polynomial over Q',
    head: ['f', ...labels.map((label) => `${label} primes`), ...labels.map((label) => `${label} products`)],
    rows,
    labels: 0,
    notes: [
      'Products are thousands of word products. Chinese remainders and the exact test are in bigint, and not counted.',
    ],
  };
}

export const sunWangTable: Experiment = {
  name: 'sun-wang-table-1',
  description: 'Sun and Wang, Table 1: ten polynomials over quotients of Q[x1..xn]',
  run(settings) {
    const examples = SUN_WANG_EXAMPLES.slice(0, settings.quick ? 3 : undefined);
    return [timesTable(examples, settings), countsTable(examples, settings)];
  },
};
