import type { Cell, Table } from '../formats/table.js';
import { WORK_COLUMNS } from '../work/work.js';
import { LABEL_COLUMNS, TIME_COLUMNS, VERDICT_COLUMNS } from './columns.js';
import type { Comparison } from './comparison.js';
import { entriesOf, type Entry, keysOf, own } from './entries.js';
import { isBusy, remarkOn } from './remarks.js';
import type { Estimate } from './statistics/intervals.js';
import type { Summary } from './summary.js';

/** The names of some columns, and their cells in a row. */
type Columns = readonly [head: readonly string[], cells: (entry: Entry) => Cell[]];

function withBounds(estimate: Estimate | undefined): Cell[] {
  return [estimate?.value, estimate?.interval?.[0], estimate?.interval?.[1]];
}

/** Everything in one table of unrounded figures, for a program to read. */
export function flatTableOf(comparison: Comparison, { growth }: Summary): Table {
  const entries = entriesOf(comparison);
  const [stages, counts] = [keysOf(entries, 'stagesMs'), keysOf(entries, 'counts')];
  const labels = (entry: Entry): Cell[] => {
    const { input, label, result } = entry;
    return [input.id, input.over, input.size, label, result.status, remarkOn(entry), input.disagreement];
  };
  const verdicts = ({ input, label, timed }: Entry): Cell[] => {
    const { differingStages, sampling, series, size } = input;
    const fit = growth.find(
      (row) => size !== undefined && row.series === (series ?? '') && row.label === label,
    );
    return [
      ...[timed?.verdict, ...withBounds(timed?.ratio), ...withBounds(timed?.differingRatio)],
      ...[differingStages?.join(', '), timed?.samplesMs.length],
      sampling?.waiting === undefined ? undefined : String(isBusy(input)),
      ...[series, fit?.time.value, fit?.wordProducts?.value],
    ];
  };
  const groups: Columns[] = [
    [LABEL_COLUMNS, labels],
    [TIME_COLUMNS, ({ timed }) => [timed?.medianMs, timed?.spreadMs[0], timed?.spreadMs[1]]],
    [VERDICT_COLUMNS, verdicts],
    [WORK_COLUMNS.map(([, name]) => name), ({ timed }) => WORK_COLUMNS.map(([kind]) => timed?.work?.[kind])],
    [stages.map((stage) => `${stage} ms`), ({ timed }) => stages.map((stage) => own(timed?.stagesMs, stage))],
    [counts, ({ timed }) => counts.map((key) => own(timed?.counts, key))],
    ...keysOf(entries, 'stagesWork').map((stage): Columns => [
      WORK_COLUMNS.map(([, name]) => `${name} in ${stage}`),
      ({ timed }) => WORK_COLUMNS.map(([kind]) => timed?.work && (own(timed.stagesWork, stage)?.[kind] ?? 0)),
    ]),
  ];
  return {
    head: groups.flatMap(([head]) => head),
    rows: entries.map((entry) => groups.flatMap(([, cells]) => cells(entry))),
    labels: LABEL_COLUMNS.length,
  };
}
