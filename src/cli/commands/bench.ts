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
import { readText } from '../input.js';
import { noticeWriter, writeErr, writeNote } from '../output.js';
import { addReportFlags, type ReportFlags, reportWriter } from '../reports.js';

/** Those that take a few minutes together. */
const DEFAULT_SUITES = ['zx', 'finitefield', 'numberfield', 'multivariate', 'fqt'];

interface Flags extends FactorizerFlags, ReportFlags {
  readonly suite?: readonly string[];
  readonly seed: number;
  readonly all?: boolean;
  readonly only?: RegExp;
  readonly timeout: number;
  readonly budget: number;
}

export function benchCommand(version: string): Command {
  const command = new Command('bench')
    .description('time polyfactor beside PARI/GP, FLINT, NTL and Singular')
    .argument('[files...]', 'polynomials, JSON lines, CSV or TSV, with id, over, poly, race and factors')
    .option(
      '--suite <names>',
      `${DEFAULT_SUITES.join(', ')} (the default with no file), functionfield, small or large`,
      (text, earlier: string[] = []) => [...earlier, ...names(text)],
    )
    .option('--seed <n>', 'for drawing the suites', seed, 1)
    .option('--all', 'run every case of a file, and not only those marked race')
    .option('--only <regex>', 'run only the cases whose id matches', pattern)
    .option('--timeout <seconds>', 'the limit on one call', seconds, 120)
    .option('--budget <seconds>', 'how long each program repeats each case', seconds, 1);
  return addReportFlags(addFactorizerFlags(command)).action((files: string[], flags: Flags) =>
    run(files, flags, version),
  );
}

async function gatherSuites(
  files: readonly string[],
  flags: Flags,
  factorizer: Factorizer,
): Promise<Suite[]> {
  const { drawSuite, readSuite } = await import('@polyfactor/bench');
  const suites = [
    ...(await Promise.all(
      files.map(async (file) => readSuite(file, await readText(file), flags, writeNote)),
    )),
    ...(flags.suite ?? (files.length > 0 ? [] : DEFAULT_SUITES)).map((name) =>
      drawSuite(name, { ...flags, factorizer }),
    ),
  ];
  if (suites.every(({ cases, malformed }) => cases.length + malformed.length === 0)) {
    throw new PolyfactorError('syntax', `no case to run: ${whyNoCase(suites, files, flags)}`);
  }
  return suites;
}

function whyNoCase(suites: readonly Suite[], files: readonly string[], { all, only }: Flags): string {
  if (suites.every(({ skipped }) => skipped === 0)) return `there is nothing in ${files.join(', ')}`;
  if (!only) return 'none is marked race, and --all adds the others';
  return `no id matches ${only}${all || files.length === 0 ? '' : '; --all adds those not marked race'}`;
}

async function run(files: readonly string[], flags: Flags, version: string): Promise<void> {
  const { benchmark, formatReport, renderReport } = await import('@polyfactor/bench');
  const write = reportWriter(flags);
  const factorizer = await factorizerFor(flags, noticeWriter());
  const report = benchmark(await gatherSuites(files, flags, factorizer), {
    factorizer,
    version,
    timeoutMs: 1000 * flags.timeout,
    budgetMs: 1000 * flags.budget,
    onCase: isatty(2) ? ({ name }, { line }) => writeErr(`timing ${name}:${line}\n`) : undefined,
  });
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
