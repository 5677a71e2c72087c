import type { TableFormat } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { Command, Option } from 'commander';
import { seed } from '../flags.js';
import { writeErr, writeOut } from '../output.js';

interface Flags {
  readonly seed: number;
  readonly quick?: boolean;
  readonly format: TableFormat;
}

export function reproduceCommand(): Command {
  return new Command('reproduce')
    .description("run one of the papers' experiments, and set its ratios beside the paper's")
    .argument('[experiment]', 'without it, the experiments are listed')
    .option('--seed <n>', 'for the inputs', seed, 1)
    .option('--quick', 'only the first rows, with fewer inputs and repetitions')
    .addOption(
      new Option('--format <format>', 'of the tables').choices(['table', 'csv', 'latex']).default('table'),
    )
    .action(run);
}

async function run(name: string | undefined, flags: Flags): Promise<void> {
  const { currentHardware, describeHardware, EXPERIMENTS, formatTables } = await import('@polyfactor/bench');
  if (name === undefined) {
    const rows = EXPERIMENTS.map((experiment) => [experiment.name, experiment.description]);
    return writeOut(`${formatTables([{ head: ['experiment', 'source'], rows, labels: 2 }], flags.format)}\n`);
  }
  const experiment = EXPERIMENTS.find((candidate) => candidate.name === name);
  if (!experiment) {
    const names = EXPERIMENTS.map((candidate) => candidate.name).join(', ');
    throw new PolyfactorError('syntax', `unknown experiment ${JSON.stringify(name)}; choose from ${names}`);
  }
  writeErr(`Node ${process.versions.node}, ${describeHardware(currentHardware())}\n`);
  writeOut(
    `${formatTables(experiment.run({ seed: flags.seed, quick: flags.quick ?? false }), flags.format)}\n`,
  );
}
