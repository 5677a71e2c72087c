import { isatty } from 'node:tty';
import type { BenchReport, Suite } from '@polyfactor/bench';
import { type Factorizer, PolyfactorError } from '@polyfactor/core';
import { Command } from 'commander';
import { EXIT } from '../failure.js';
import {
  addFactorizerFlags,
  type FactorizerFlags,
  factorizerFor,
  names,
  pattern,
  seconds,
  seed,
} from '../flags.js';
import { inFreshProcess } from '../fresh-stream.js';
import { readText } from '../input.js';
import { noticeWriter, writeErr, writeNote } from '../output.js';
import { type PeerFlag, peerFlag } from '../peer-flag.js';
import { addReportFlags, type ReportFlags, reportWriter } from '../reports.js';

/** Those that take a few minutes together. */
const DEFAULT_SUITES = ['zx', 'finitefield', 'numberfield', 'multivariate', 'fqt', 'streams'];

/** It is no list of cases, and so is run apart from the other suites. */
const STREAMS = 'streams';

interface Flags extends FactorizerFlags, ReportFlags, PeerFlag {
  readonly suite?: readonly string[];
  readonly seed: number;
  readonly all?: boolean;
  readonly only?: RegExp;
  readonly timeout: number;
  readonly budget: number;
  readonly cutOff: boolean;
}

export function benchCommand(version: string): Command {
  const command = new Command('bench')
    .description('time polyfactor beside PARI/GP, FLINT, NTL and Singular')
    .argument('[files...]', 'polynomials, JSON lines, CSV or TSV, with id, over, poly, race and factors')
    .option(
      '--suite <names>',
      `${DEFAULT_SUITES.join(', ')} (the default with no file), functionfield, small, large, structured or questions`,
      (text, earlier: string[] = []) => [...earlier, ...names(text)],
    )
    .option('--seed <n>', 'for drawing the suites', seed, 1)
    .option('--all', 'run every case of a file, and not only those marked race')
    .option('--only <regex>', 'run only the cases whose id matches', pattern)
    .option('--timeout <seconds>', 'the limit on one call', seconds, 120)
    .option('--budget <seconds>', 'how long each program repeats each case', seconds, 1)
    .option('--no-cut-off', 'let a peer run to the time limit even when it is far behind')
    .addOption(peerFlag());
  return addReportFlags(addFactorizerFlags(command)).action((files: string[], flags: Flags) =>
    run(files, flags, version),
  );
}

function suiteNames(files: readonly string[], { suite }: Flags): readonly string[] {
  return suite ?? (files.length > 0 ? [] : DEFAULT_SUITES);
}

async function gatherSuites(
  files: readonly string[],
  flags: Flags,
  factorizer: Factorizer,
): Promise<Suite[]> {
  const { drawSuite, readSuite, selectStreams, SUITE_NAMES } = await import('@polyfactor/bench');
  const [named, known] = [suiteNames(files, flags), [...SUITE_NAMES, STREAMS]];
  const unknown = named.find((name) => !known.includes(name));
  if (unknown !== undefined)
    throw new PolyfactorError('syntax', `unknown suite "${unknown}"; choose from ${known.join(', ')}`);
  const suites = [
    ...(await Promise.all(
      files.map(async (file) => readSuite(file, await readText(file), flags, writeNote)),
    )),
    ...named.filter((name) => name !== STREAMS).map((name) => drawSuite(name, { ...flags, factorizer })),
  ];
  const hasStreams = named.includes(STREAMS) && selectStreams(flags.only).length > 0;
  if (!hasStreams && suites.every(({ cases, malformed }) => cases.length + malformed.length === 0)) {
    throw new PolyfactorError('syntax', `no case to run: ${whyNoCase(suites, files, flags)}`);
  }
  return suites;
}

function whyNoCase(suites: readonly Suite[], files: readonly string[], { all, only }: Flags): string {
  if (files.length > 0 && suites.every(({ skipped }) => skipped === 0))
    return `there is nothing in ${files.join(', ')}`;
  if (!only) return 'none is marked race, and --all adds the others';
  return `no id matches ${only}${all || files.length === 0 ? '' : '; --all adds those not marked race'}`;
}

async function measure(files: readonly string[], flags: Flags, version: string): Promise<BenchReport> {
  const { benchmark, benchmarkStreams, findPeers } = await import('@polyfactor/bench');
  const factorizer = await factorizerFor(flags, noticeWriter());
  const shared = { factorizer, peers: findPeers(flags.peers), timeoutMs: 1000 * flags.timeout };
  const announce = (name: string, line: number): void => {
    if (isatty(2)) writeErr(`timing ${name}:${line}\n`);
  };
  const report = benchmark(await gatherSuites(files, flags, factorizer), {
    ...shared,
    version,
    budgetMs: 1000 * flags.budget,
    cutOff: flags.cutOff,
    onCase: ({ name }, { line }) => announce(name, line),
  });
  if (!suiteNames(files, flags).includes(STREAMS)) return report;
  const streams = await benchmarkStreams({
    ...shared,
    seed: flags.seed,
    only: flags.only,
    inFreshProcess: (task) => inFreshProcess(flags, task),
    onCase: (line) => announce(STREAMS, line),
  });
  return { ...report, suites: [...report.suites, streams] };
}

async function run(files: readonly string[], flags: Flags, version: string): Promise<void> {
  const { formatReport, renderReport } = await import('@polyfactor/bench');
  const write = reportWriter(flags);
  const report = await measure(files, flags, version);
  await write((format) => renderReport(report, format));
  const status = exitStatus(report);
  // Every other format has room for the causes.
  if (status !== 0 && flags.format === 'csv') writeErr(`${formatReport(report)}\n`);
  process.exitCode = status;
}

function exitStatus({ suites }: BenchReport): number {
  const cases = suites.flatMap((suite) => suite.cases);
  const any = (status: string): boolean => cases.some(({ polyfactor }) => polyfactor.status === status);
  if (any('failed') || cases.some(({ disagreement }) => disagreement)) return EXIT.failed;
  if (any('refused') || suites.some(({ malformed }) => malformed.length > 0)) return EXIT.refused;
  return any('timeout') ? EXIT.timeout : 0;
}
