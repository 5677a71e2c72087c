import { type Cell, figure, type Table } from '../formats/table.js';
import { WORK_COLUMNS } from '../work/work.js';
import type { Comparison, Measurement } from './comparison.js';
import { entriesOf, type Entry, keysOf, mainStages, own } from './entries.js';
import { conditionsOf, estimateText, intervalText, remarkOn, ruleOf, warningsOf } from './remarks.js';
import type { Standing, Summary } from './summary.js';

/** A table with one row for each contender on each input. */
function byEntry(
  entries: readonly Entry[],
  title: string,
  head: readonly string[],
  cells: (timed: Measurement) => Cell[],
): Table {
  const rows = entries.map(({ input, label, result, timed }, i) => [
    entries[i - 1]?.input === input ? '' : input.id + (input.disagreement ? ' (DISAGREE)' : ''),
    label + (timed?.neverRan.length ? ' (never ran)' : ''),
    ...(timed ? cells(timed) : head.map((_, k) => (k === 0 ? result.status : ''))),
  ]);
  return { title, head: ['input', 'contender', ...head], labels: 2, rows };
}

export function timeTable(comparison: Comparison): Table {
  const entries = entriesOf(comparison);
  const hasDiffering = entries.some(({ timed }) => timed?.differingRatio);
  const head = [
    'median ms',
    'quartiles',
    'rounds',
    'over best',
    'interval',
    ...(hasDiffering ? ['where they differ'] : []),
    'verdict',
  ];
  const table = byEntry(
    entries,
    'Time',
    head,
    ({ medianMs, spreadMs, samplesMs, verdict, ratio, differingRatio }) => [
      figure(medianMs),
      spreadMs.map(figure).join('–'),
      samplesMs.length,
      ratio?.value.toFixed(2),
      verdict === 'best' ? '' : intervalText(ratio),
      ...(hasDiffering ? [verdict === 'best' ? '' : estimateText(differingRatio)] : []),
      verdict,
    ],
  );
  const notes = [
    ...comparison.inputs.flatMap(({ id, disagreement }) =>
      disagreement ? [`${id}: the answers disagree: ${disagreement}`] : [],
    ),
    ...entries.filter(remarkOn).map((entry) => `${entry.input.id}, ${entry.label}: ${remarkOn(entry)}`),
    ...warningsOf(comparison),
    ...(comparison.contenders.length > 1 ? [ruleOf(comparison)] : []),
    ...conditionsOf(comparison),
  ];
  return { ...table, notes };
}

function workTables(entries: readonly Entry[]): Table[] {
  if (!entries.some(({ timed }) => timed?.work)) return [];
  const columns = WORK_COLUMNS.filter(
    ([kind]) => kind !== 'bigintWords' || entries.some(({ timed }) => timed?.work?.[kind]),
  );
  const products = (timed: Measurement | undefined, stage: string): number | undefined =>
    own(timed?.stagesWork, stage)?.wordProducts;
  const stages = keysOf(entries, 'stagesWork').filter((stage) =>
    entries.some(({ timed }) => products(timed, stage)),
  );
  const totals = byEntry(
    entries,
    'Work',
    columns.map(([, name]) => name),
    ({ work }) => columns.map(([kind]) => work?.[kind]),
  );
  const notes = ["Arithmetic on single bigints and on JavaScript's numbers is not counted."];
  const byStage = byEntry(entries, 'Word products by stage', stages, (timed) =>
    stages.map((stage) => products(timed, stage)),
  );
  return [{ ...totals, notes }, ...(stages.length > 0 ? [byStage] : [])];
}

/** Time by stage, work, and counts. */
export function detailTables(comparison: Comparison): Table[] {
  const entries = entriesOf(comparison);
  const [stages, counts] = [mainStages(entries), keysOf(entries, 'counts')];
  return [
    byEntry(entries, 'Milliseconds by stage', stages.names, (timed) =>
      stages.of(timed).map((ms) => (ms > 0 ? figure(ms) : '')),
    ),
    ...workTables(entries),
    ...(counts.length > 0
      ? [byEntry(entries, 'Counts', counts, (timed) => counts.map((key) => own(timed.counts, key)))]
      : []),
  ];
}

function drawsTable({ draws }: Summary): Table {
  const cells = ({
    label,
    meanMs,
    leads,
    ratio,
    meanWordProducts,
    best,
    tied,
    slower,
    missed,
  }: Standing): Cell[] => [
    ...[label, figure(meanMs), leads ? '1.00' : estimateText(ratio), meanWordProducts?.toFixed(0)],
    ...[best, tied, slower, missed],
  ];
  return {
    title: 'Over the draws',
    head: [
      'series',
      'size',
      'contender',
      'mean ms',
      'over leader',
      'word products',
      'best',
      'tied',
      'slower',
      'missed',
    ],
    labels: 3,
    rows: draws.flatMap(({ series, size, standings }, k) =>
      standings.map((standing, i) => [
        i === 0 && series !== draws[k - 1]?.series ? series : '',
        i === 0 ? size : '',
        ...cells(standing),
      ]),
    ),
    notes: [
      'Means are geometric. From three draws on, a ratio has a 95% interval for other draws of that size.',
    ],
  };
}

function growthTable({ growth }: Summary): Table {
  const hasDiffering = growth.some(({ differing }) => differing);
  return {
    title: 'Growth exponents',
    head: [
      'series',
      'contender',
      'sizes',
      'time',
      'word products',
      ...(hasDiffering ? ['time where they differ', 'word products there'] : []),
    ],
    labels: 3,
    rows: growth.map(({ series, label, sizes, time, wordProducts, differing }, i) => [
      ...[series === growth[i - 1]?.series ? '' : series, label, `${sizes[0]}–${sizes.at(-1)}`],
      ...[time, wordProducts, ...(hasDiffering ? [differing?.time, differing?.wordProducts] : [])].map(
        estimateText,
      ),
    ]),
    notes: [
      'The e of cost = c*size^e, fitted by least squares. From three inputs on, it has a 95% interval.',
    ],
  };
}

/** The means over draws and the growth along sweeps, where there are any. */
export function summaryTables(summary: Summary): Table[] {
  return [drawsTable(summary), growthTable(summary)].filter(({ rows }) => rows.length > 0);
}
