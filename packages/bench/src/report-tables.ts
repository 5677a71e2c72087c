import { figure, type Table } from './formats/table.js';
import { describeHardware } from './hardware.js';
import type { Miss } from './peer.js';
import type { BenchReport, CaseReport, SuiteReport, Timing } from './report.js';

const MEGABYTE = 2 ** 20;

/** A suite's times, with its remarks and its summary as notes. */
export function tableOf(suite: SuiteReport): Table {
  const { name: title, cases, malformed } = suite;
  const peers = [
    ...new Set(
      cases.flatMap((row) =>
        Object.keys(row.peers).filter((name) => row.peers[name].status !== 'unsupported'),
      ),
    ),
  ];
  const first = suite.stream ? 'cold' : 'first call';
  const head = ['case', ...['polyfactor', ...peers].flatMap((name) => [`${name} ms`, first]), 'ratio'];
  const rows = cases.map((row) => {
    const times = [row.polyfactor, ...peers.map((name) => row.peers[name])].flatMap(cells);
    return [row.id, ...times, row.disagreement ? 'DISAGREE' : ratioText(row.ratio, [row])];
  });
  const remarks = [
    ...malformed.map(({ line, fault }) => ({ line, text: `malformed: ${fault}` })),
    ...cases.flatMap((row) => remarksOn(row).map((text) => ({ line: row.line, text: `${row.id}: ${text}` }))),
  ].sort((a, b) => a.line - b.line);
  return {
    title,
    head,
    rows,
    labels: 1,
    notes: [...remarks.map(({ line, text }) => `line ${line}: ${text}`), summary(suite), ...methodOf(suite)],
  };
}

/** Memory, versions and hardware, a line for each. */
export function conditionsOf({ versions, hardware, peakMemoryBytes }: BenchReport): string[] {
  return [
    `Peak memory of this process: ${Math.round(peakMemoryBytes / MEGABYTE)} MB`,
    describeVersions(versions),
    describeHardware(hardware),
  ];
}

export function describeVersions(versions: BenchReport['versions']): string {
  return Object.entries(versions)
    .map(([name, version]) => `${name} ${version ?? 'is absent'}`)
    .join(', ');
}

/** A figure from these cases, marked as an upper bound if one of them has only peers that were cut off. */
function ratioText(value: number | undefined, cases: readonly CaseReport[]): string {
  const isBound = ({ ratio, peers }: CaseReport): boolean =>
    ratio !== undefined && Object.values(peers).every(({ status }) => status !== 'timed');
  return (cases.some(isBound) ? '<' : '') + figure(value);
}

function cells(outcome: Timing | Miss | undefined): string[] {
  if (outcome?.status !== 'timed') return [outcome?.status ?? '', ''];
  return [figure(outcome.medianMs), outcome.firstMs === 0 ? '<1' : figure(outcome.firstMs)];
}

function remarksOn({ polyfactor, peers, ratio, disagreement }: CaseReport): string[] {
  const misses = Object.entries({ polyfactor, ...peers }).flatMap(([name, outcome]) =>
    outcome.status === 'timed' || (outcome.status === 'unsupported' && ratio !== undefined)
      ? []
      : [`${name}: ${outcome.reason}`],
  );
  return disagreement ? [`the answers disagree: ${disagreement}`, ...misses] : misses;
}

function methodOf({ cases, ratioFloor, stream }: SuiteReport): string[] {
  const notes = [];
  if (ratioFloor !== undefined) {
    const raised = cases.filter(({ ratio }) => ratio !== undefined && ratio < ratioFloor).length;
    notes.push(`In the mean, a ratio below ${ratioFloor} counts as ${ratioFloor}: ${raised} of the cases`);
  }
  if (stream) {
    const { blocks, blockSize } = stream;
    notes.push(
      `Times are for one input, from ${blocks} blocks of ${blockSize} distinct ones; the first block is the cold one`,
    );
  }
  return notes;
}

function summary({ cases, malformed, skipped, geometricMean, worstRatio }: SuiteReport): string {
  const count = (test: (row: CaseReport) => unknown): number => cases.filter(test).length;
  const statuses = ['unsupported', 'refused', 'timeout', 'failed'] as const;
  const tallies: (readonly [number, string])[] = [
    [count((row) => row.disagreement), 'in disagreement'],
    [count((row) => row.polyfactor.status === 'timed' && row.ratio === undefined), 'with no peer time'],
    ...statuses.map((status) => [count((row) => row.polyfactor.status === status), status] as const),
    [malformed.length, 'malformed'],
    [skipped, 'not selected'],
  ];
  const compared = `${count((row) => row.ratio !== undefined)} of ${cases.length} cases`;
  const worst = cases.filter(({ ratio }) => ratio === worstRatio);
  const headline =
    geometricMean === undefined
      ? `No ratio: ${compared} compared`
      : `Geometric mean ratio ${ratioText(geometricMean, cases)}, worst ${ratioText(worstRatio, worst)}, over ${compared}`;
  return [headline, ...tallies.filter(([n]) => n > 0).map(([n, what]) => `${n} ${what}`)].join('; ');
}
