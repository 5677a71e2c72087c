import { isatty } from 'node:tty';
import type { BenchReport } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { Command } from 'commander';
import { EXIT } from '../failure.js';
import { addFactorizerFlags, type FactorizerFlags, factorizerFor, pattern, seconds } from '../flags.js';
import { readText } from '../input.js';
import { writeErr, writeOut } from '../output.js';

interface Flags extends FactorizerFlags {
  readonly all?: boolean;
  readonly only?: RegExp;
  readonly timeout: number;
  readonly budget: number;
  readonly json?: boolean;
}

export function benchCommand(version: string): Command {
  const command = new Command('bench')
    .description('time polyfactor beside PARI/GP, FLINT, NTL and Singular')
    .argument('<files...>', 'one JSON object a line, with id, over, poly, race and factors')
    .option('--all', 'run every case, and not only those marked race')
    .option('--only <regex>', 'run only the cases whose id matches', pattern)
    .option('--timeout <seconds>', 'the limit on one call', seconds, 120)
    .option('--budget <seconds>', 'how long each program repeats each case', seconds, 1)
    .option('--json', 'print the report as JSON');
  return addFactorizerFlags(command).action((files: string[], flags: Flags) => run(files, flags, version));
}

async function run(files: readonly string[], flags: Flags, version: string): Promise<void> {
  const { benchmark, formatReport, readSuite } = await import('@polyfactor/bench');
  const factorizer = await factorizerFor(flags);
  const suites = await Promise.all(files.map(async (file) => readSuite(file, await readText(file), flags)));
  if (suites.every(({ cases, malformed }) => cases.length + malformed.length === 0)) {
    const hint = flags.all ? '' : '; --all adds those not marked race';
    throw new PolyfactorError('syntax', `no case to run${hint}`);
  }
  const report = benchmark(suites, {
    factorizer,
    version,
    timeoutMs: 1000 * flags.timeout,
    budgetMs: 1000 * flags.budget,
    onCase: isatty(2) ? ({ name }, { line }) => writeErr(`timing ${name}:${line}\n`) : undefined,
  });
  writeOut(`${flags.json ? JSON.stringify(report) : formatReport(report)}\n`);
  process.exitCode = exitStatus(report);
}

function exitStatus({ suites }: BenchReport): number {
  const cases = suites.flatMap((suite) => suite.cases);
  const any = (status: string): boolean => cases.some(({ polyfactor }) => polyfactor.status === status);
  if (any('failed') || cases.some(({ disagreement }) => disagreement)) return EXIT.failed;
  if (any('refused') || suites.some(({ malformed }) => malformed.length > 0)) return EXIT.refused;
  return any('timeout') ? EXIT.timeout : 0;
}
