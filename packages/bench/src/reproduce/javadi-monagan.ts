import { Random, type RunEvent } from '@polyfactor/core';
import { figure } from '../formats/table.js';
import { createFactorizer } from './factorizer.js';
import { type Experiment, ratio } from './experiment.js';
import { javadiMonaganProblems } from './javadi-monagan-problems.js';
import { race } from './timing.js';

const METHODS = ['efactor', 'norm'];
const LIMIT_MS = 10_000;

/** The columns of Table 2, and the stages that count towards each. */
const COLUMNS: Readonly<Record<string, readonly string[]>> = {
  univariate: ['image'],
  Hensel: ['multivariate-lifting', 'parameter-lifting'],
  'p-adic': ['integer-lifting'],
  'square-free': ['content', 'square-free'],
  'leading coefficient': ['leading-coefficients', 'defect'],
};

/** Each column's percentage of one call. A stage counts with all that runs within it. */
function sharesOf(poly: string, over: string, seed: number): number[] {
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
  factorizer.factor(f, { method: 'efactor', seed });
  const total = performance.now() - start;
  return spent.map((ms) => Math.round((100 * ms) / total));
}

export const javadiMonaganTables: Experiment = {
  name: 'javadi-monagan-tables',
  description: 'Javadi and Monagan, Tables 1 and 2: eight problems over algebraic number and function fields',
  run(settings) {
    const contenders = METHODS.map((label) => ({ label, strategies: { method: label } }));
    const problems = javadiMonaganProblems(new Random(settings.seed))
      .map((problem, i) => ({
        ...problem,
        number: i + 1,
        poly: problem.factors.map((text) => `(${text})`).join('*'),
      }))
      .filter(({ number }) => !settings.quick || number === 3);
    const times = problems.map(({ number, over, poly, seconds: [trager, own] }) => {
      const [efactor, norm] = race([{ over, poly }], contenders, settings, LIMIT_MS)[0].map(
        (result) => result?.medianMs,
      );
      const ours = efactor ? (norm ? ratio(norm, efactor) : `> ${ratio(LIMIT_MS, efactor)}`) : '';
      return [
        number,
        ...[efactor, norm].map((ms) => figure(ms) || 'out of time'),
        ours,
        trager ? ratio(trager, own) : `> ${ratio(50_000, own)}`,
      ];
    });
    const stages = problems.map(({ number, over, poly, shares }) => [
      number,
      ...sharesOf(poly, over, settings.seed).map((share, i) =>
        i < shares.length ? `${share} (${Math.round(shares[i])})` : share,
      ),
    ]);
    return [
      {
        title: 'Javadi and Monagan, Table 1: efactor against the norm',
        head: ['problem', ...METHODS.map((name) => `${name} ms`), 'norm/efactor', 'paper'],
        rows: times,
        labels: 0,
        notes: [`A call is cut off after ${LIMIT_MS / 1000} s.`],
      },
      {
        title: 'Javadi and Monagan, Table 2: percentages of the time of efactor',
        head: ['problem', ...Object.keys(COLUMNS)],
        rows: stages,
        labels: 0,
        notes: ["The paper's are in brackets. Most of the remainder goes into normal forms."],
      },
    ];
  },
};
