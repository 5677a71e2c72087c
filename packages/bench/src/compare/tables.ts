import { type Cell, figure, type Table } from '../formats/table.js';
import { describeHardware } from '../machine.js';
import type { Miss } from '../peer.js';
import type { ComparedInput, Comparison, Measurement } from './comparison.js';

/** A stage gets a column once it takes this share of some contender's time. */
const LEAST_SHARE = 0.03;

/** One contender on one input. */
export interface Entry {
  readonly input: ComparedInput;
  readonly label: string;
  readonly result: Measurement | Miss;
  readonly timed?: Measurement;
}

export function entriesOf({ contenders, inputs }: Comparison): Entry[] {
  return inputs.flatMap((input) =>
    input.results.map((result, i) => ({
      input,
      label: contenders[i].label,
      result,
      timed: result.status === 'timed' ? result : undefined,
    })),
  );
}

function keysOf(entries: readonly Entry[], field: 'stagesMs' | 'counts'): string[] {
  return [...new Set(entries.flatMap(({ timed }) => Object.keys(timed?.[field] ?? {})))];
}

/** The stages that matter, then `other`, with each one's time in a measurement. */
export function mainStages(entries: readonly Entry[]): {
  names: string[];
  of: (timed: Measurement) => number[];
} {
  const matters = (stage: string): boolean =>
    stage !== 'other' &&
    entries.some(({ timed }) => timed && timed.stagesMs[stage] > LEAST_SHARE * timed.medianMs);
  const main = keysOf(entries, 'stagesMs').filter(matters);
  const of = ({ stagesMs }: Measurement): number[] => [
    ...main.map((stage) => stagesMs[stage] ?? 0),
    Object.entries(stagesMs).reduce((sum, [stage, ms]) => sum + (main.includes(stage) ? 0 : ms), 0),
  ];
  return { names: [...main, 'other'], of };
}

function remarkOn({ result }: Entry): string {
  if (result.status !== 'timed') return `${result.status}: ${result.reason}`;
  return result.neverRan.length > 0 ? `${result.neverRan.join(' and ')} never ran` : '';
}

export function conditionsOf({ protocol, versions, hardware, contenders }: Comparison): string[] {
  const { seed, repetitions, warmUpMs, timeoutMs, shortcuts } = protocol;
  const shared = Object.entries(contenders.at(0)?.strategies ?? {})
    .filter(([role, name]) => contenders.every(({ strategies }) => strategies[role] === name))
    .map(([role, name]) => `${role} ${name}`);
  const settings = [`seed ${seed}`, ...shared, ...(shortcuts === false ? ['no shortcuts'] : [])];
  return [
    `${repetitions} interleaved repetitions after ${warmUpMs} ms of warm-up, at most ${timeoutMs / 1000} s a call; ${settings.join(', ')}`,
    [...Object.entries(versions).map((pair) => pair.join(' ')), describeHardware(hardware)].join(', '),
  ];
}

/** Times, times by stage, and counts: one row for each contender on each input. */
export function tablesOf(comparison: Comparison): Table[] {
  const entries = entriesOf(comparison);
  const table = (
    title: string,
    head: string[],
    cells: (timed: Measurement, entry: Entry) => Cell[],
  ): Table => ({
    title,
    head: ['input', 'contender', ...head],
    labels: 2,
    rows: entries.map((entry, i) => [
      entries[i - 1]?.input === entry.input
        ? ''
        : entry.input.id + (entry.input.disagreement ? ' (DISAGREE)' : ''),
      entry.label + (entry.timed?.neverRan.length ? ' (never ran)' : ''),
      ...(entry.timed ? cells(entry.timed, entry) : head.map((_, k) => (k === 0 ? entry.result.status : ''))),
    ]),
  });
  const best = ({ results }: ComparedInput): number =>
    Math.min(...results.map((result) => (result.status === 'timed' ? result.medianMs : Infinity)));
  const times = table(
    'Time',
    ['median ms', 'quartiles', 'over best'],
    ({ medianMs, spreadMs }, { input }) => [
      figure(medianMs),
      spreadMs.map(figure).join('–'),
      (medianMs / best(input)).toFixed(2),
    ],
  );
  const notes = [
    ...comparison.inputs.flatMap(({ id, disagreement }) =>
      disagreement ? [`${id}: the answers disagree: ${disagreement}`] : [],
    ),
    ...entries.filter(remarkOn).map((entry) => `${entry.input.id}, ${entry.label}: ${remarkOn(entry)}`),
    ...conditionsOf(comparison),
  ];
  const stages = mainStages(entries);
  const counts = keysOf(entries, 'counts');
  return [
    { ...times, notes },
    table('Milliseconds by stage', stages.names, (timed) =>
      stages.of(timed).map((ms) => (ms > 0 ? figure(ms) : '')),
    ),
    ...(counts.length > 0
      ? [table('Counts', counts, (timed) => counts.map((key) => timed.counts[key]))]
      : []),
  ];
}

/** Everything in one table of unrounded figures, for a program to read. */
export function flatTableOf(comparison: Comparison): Table {
  const entries = entriesOf(comparison);
  const [stages, counts] = [keysOf(entries, 'stagesMs'), keysOf(entries, 'counts')];
  const head = [
    'input',
    'over',
    'size',
    'contender',
    'status',
    'remark',
    'disagreement',
    'median ms',
    'q1 ms',
    'q3 ms',
  ];
  const rows = entries.map((entry) => {
    const { input, label, result, timed } = entry;
    return [
      ...[input.id, input.over, input.size, label, result.status, remarkOn(entry), input.disagreement],
      ...[timed?.medianMs, timed?.spreadMs[0], timed?.spreadMs[1]],
      ...stages.map((stage) => timed?.stagesMs[stage]),
      ...counts.map((key) => timed?.counts[key]),
    ];
  });
  return { head: [...head, ...stages.map((stage) => `${stage} ms`), ...counts], rows, labels: 7 };
}
