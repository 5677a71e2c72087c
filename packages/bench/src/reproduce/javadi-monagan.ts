import { Random, type RunEvent } from '@polyfactor/core';
import { figure, type Table } from '../formats/table.js';
import { countedCall } from './counted-call.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, ratio, type Settings } from './experiment.js';
import { javadiMonaganProblems } from './javadi-monagan-problems.js';
import { race } from './timing.js';

/** The two versions of `efactor`, by their labels. */
const VERSIONS = [
  ['efactor', 'efactor'],
  ['as printed', 'efactor:paper=true'],
];
const METHODS = [...VERSIONS, ['norm', 'norm']];
const LIMIT_MS = 10_000;
/** The steps of Algorithm 2 on each problem, from §5. */
const PAPER_STEPS = [1, 1, 0, 0, 0, 1, 0, 3];

/** The columns of Table 2, and the stages that count towards each. */
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  univariate: ['image'],
  Hensel: ['multivariate-lifting', 'parameter-lifting'],
  'p-adic': ['integer-lifting'],
  'square-free': ['content', 'square-free'],
  'leading coefficient': ['leading-coefficients', 'defect'],
};

type Problem = ReturnType<typeof javadiMonaganProblems>[number] & {
  readonly number: number;
  readonly poly: string;
};

/** Each column's percentage of one call. A stage counts with all that runs within it. */
function sharesOf({ poly, over }: Problem, method: string, seed: number): number[] {
  const factorizer = createFactorizer();
  const f = factorizer.parse(poly, { over });
  const columns = Object.values(COLUMNS);
  const spent = columns.map(() => 0);
  let [depth, since] = [0, 0];
  const listener = ({ type, stage }: RunEvent): void => {
    const column = columns.findIndex((stages) => stages.includes(stage));
    if (column < 0) return;
    if (type === 'stage:start' && depth++ === 0) since = performance.now();
    if (type === 'stage:end' && --depth === 0) spent[column] += performance.now() - since;
  };
  factorizer.events.on('stage:start', listener);
  factorizer.events.on('stage:end', listener);
  const start = performance.now();
  factorizer.factor(f, { method, seed });
  const total = performance.now() - start;
  return spent.map((ms) => Math.round((100 * ms) / total));
}

function timesTable(problems: readonly Problem[], settings: Settings): Table {
  const contenders = METHODS.map(([label, method]) => ({ label, strategies: { method } }));
  const rows = problems.map(({ number, over, poly, seconds: [trager, own] }) => {
    const times = race([{ over, poly }], contenders, settings, LIMIT_MS)[0].map((result) => result?.medianMs);
    const norm = times.at(-1);
    return [
      number,
      ...times.map((ms) => figure(ms) || 'out of time'),
      ...times.slice(0, -1).map((ms) => (ms ? (norm ? ratio(norm, ms) : `> ${ratio(LIMIT_MS, ms)}`) : '')),
      trager ? ratio(trager, own) : `> ${ratio(50_000, own)}`,
    ];
  });
  return {
    title: 'Javadi and Monagan, Table 1: efactor against the norm',
    head: [
      'problem',
      ...METHODS.map(([label]) => `${label} ms`),
      ...VERSIONS.map(([label]) => `norm/${label}`),
      'paper',
    ],
    rows,
    labels: 0,
    notes: [`"as printed" is efactor:paper=true. A call is cut off after ${LIMIT_MS / 1000} s.`],
  };
}

function sharesTable(problems: readonly Problem[], method: string, { seed }: Settings): Table {
  const rows = problems.map((problem) => [
    problem.number,
    ...sharesOf(problem, method, seed).map((share, i) =>
      i < problem.shares.length ? `${share} (${Math.round(problem.shares[i])})` : share,
    ),
  ]);
  return {
    title: `Javadi and Monagan, Table 2: percentages of the time of ${method}`,
    head: ['problem', ...Object.keys(COLUMNS)],
    rows,
    labels: 0,
    notes: ["The paper's are in brackets. Most of the remainder goes into normal forms."],
  };
}

function countsTable(problems: readonly Problem[], { seed }: Settings): Table {
  const counters = ['Diophantine equations', 'linear systems', 'unknowns', 'equations'];
  const rows = problems.map(({ number, over, poly }) => {
    const counted = countedCall(poly, over, { method: 'efactor:paper=true', seed });
    return [number, ...counters.map((name) => counted.counters.get(name) ?? 0), PAPER_STEPS[number - 1]];
  });
  return {
    title: 'Javadi and Monagan: the lifts of efactor:paper=true',
    head: ['problem', ...counters, "paper's systems"],
    rows,
    labels: 0,
    notes: [
      'Diophantine equations are those in one variable that lift the parameters. Each step of Algorithm 2 is one linear system; unknowns and equations are summed over them.',
    ],
  };
}

export const javadiMonaganTables: Experiment = {
  name: 'javadi-monagan-tables',
  description: 'Javadi and Monagan, Tables 1 and 2: eight problems over algebraic number and function fields',
  run(settings) {
    const problems = javadiMonaganProblems(new Random(settings.seed))
      .map((problem, i) => ({
        ...problem,
        number: i + 1,
        poly: problem.factors.map((text) => `(${text})`).join('*'),
      }))
      .filter(({ number }) => !settings.quick || number === 3);
    return [
      timesTable(problems, settings),
      ...VERSIONS.map(([, method]) => sharesTable(problems, method, settings)),
      countsTable(problems, settings),
    ];
  },
};
