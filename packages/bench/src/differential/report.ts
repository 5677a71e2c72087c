import { figure } from '../formats/table.js';
import { printable, terminalTable } from '../formats/terminal.js';
import { describeVersions } from '../report-tables.js';
import type { Fault, Objection } from './verdict.js';

/** An input, with all that is needed to repeat the call. */
export interface Specimen {
  readonly kind: string;
  readonly over: string;
  readonly variables: readonly string[];
  readonly seed: number;
  readonly poly: string;
}

export interface SlowInput extends Specimen {
  readonly ms: number;
  /** The fastest. */
  readonly peer: string;
  readonly peerMs: number;
  /** With the peer's time taken as a millisecond at least. */
  readonly ratio: number;
}

export interface GroupTally {
  inputs: number;
  /** How many were answered by polyfactor and by a peer. */
  judged: number;
  /** polyfactor's time on those. */
  ms: number;
}

export interface DifferentialReport {
  readonly format: 1;
  readonly seed: number;
  readonly versions: Readonly<Record<string, string | null>>;
  /** By kind of field. */
  readonly groups: Readonly<Record<string, GroupTally>>;
  /** The fields that were left out, and why. */
  readonly unsupported: Readonly<Record<string, string>>;
  readonly findings: readonly (Specimen & Objection)[];
  /** The worst ratios, one for each field at most. */
  readonly slowest: readonly SlowInput[];
}

const HEADINGS: Readonly<Record<Fault, string>> = {
  wrong: 'Wrong answers and errors',
  disputed: 'Answers that the peers dispute',
  timeout: 'Out of time',
  'peer wrong': 'Answers of a peer that are refuted or outvoted',
  'peer failed': 'Crashes and hangs of a peer',
};

/** Our own printing has no quotation marks, so quoting it is safe. */
function commandFor({ over, variables, seed, poly }: Specimen): string {
  return `    polyfactor factor --over '${over}' --vars ${variables.join()} --seed ${seed} '${poly}'`;
}

/** The report for a terminal, with the `shown` shortest inputs of each fault. */
export function formatDifferential(report: DifferentialReport, shown: number): string {
  const tallies = Object.entries(report.groups);
  const total = (key: keyof GroupTally): number => tallies.reduce((sum, [, tally]) => sum + tally[key], 0);
  const table = terminalTable({
    head: ['fields', 'inputs', 'judged by a peer', 'polyfactor ms each'],
    rows: tallies.map(([name, { inputs, judged, ms }]) => [
      name,
      inputs,
      judged,
      judged ? figure(ms / judged) : '',
    ]),
    labels: 1,
    notes: [
      `${total('inputs')} inputs from seed ${report.seed}, ${total('judged')} judged by a peer`,
      describeVersions(report.versions),
      ...Object.entries(report.unsupported).map(([over, reason]) => `Left out ${over}: ${reason}`),
    ],
  });
  const faults = Object.entries(HEADINGS).flatMap(([fault, heading]) => {
    const found = report.findings.filter((finding) => finding.fault === fault);
    const shortest = found.sort((a, b) => a.poly.length - b.poly.length).slice(0, shown);
    return [
      `${heading}: ${found.length}${found.length > shown ? `, of which the shortest are` : ''}`,
      ...shortest.flatMap((finding) => [
        `  ${finding.kind}: ${printable(finding.detail)}`,
        commandFor(finding),
      ]),
    ];
  });
  const slow = report.slowest.flatMap((input) => [
    `  ${figure(input.ratio)}, ${input.kind}: polyfactor ${figure(input.ms)} ms, ${input.peer} ${figure(input.peerMs)} ms`,
    commandFor(input),
  ]);
  const ratios =
    slow.length > 0 ? ['', "Worst ratios, with a peer's time taken as 1 ms at least:", ...slow] : [];
  return [table, '', ...faults, ...ratios].join('\n');
}
