import { availableParallelism } from 'node:os';
import type { Shard } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { Command } from 'commander';
import type { Row } from '../../batch/rows.js';
import type { BatchSettings } from '../../batch/worker.js';
import { EXIT, quoting } from '../failure.js';
import { addFactorizerFlags, factorizerFor, names, seconds, seed, shardFlag, wholeNumber } from '../flags.js';
import { openLines } from '../input.js';
import { writeErr, writeOut } from '../output.js';

interface Flags extends BatchSettings {
  readonly file?: string;
  readonly output?: string;
  readonly jobs?: number;
  readonly shard?: Shard;
}

export function batchCommand(): Command {
  const command = new Command('batch')
    .description('factor a file of polynomials in a pool of workers, to one JSON row each')
    .argument('[file]', 'one polynomial or one JSON case a line; without it, standard input is read')
    .option('--file <path>', 'the same as the argument')
    .option('--output <path>', 'write the rows to a file; if it exists, go on from where it ends')
    .option('--jobs <n>', 'workers (default: one for each core)', wholeNumber)
    .addOption(shardFlag())
    .option('--over <field>', 'the field of the lines that name none')
    .option('--vars <x,y>', 'the variables, in order', names)
    .option('--seed <n>', 'seed for random choices (default: 1)', seed)
    .option('--timeout <seconds>', 'give up on a line after this long', seconds)
    .option('--json', 'print an error that stops the command as JSON too');
  return addFactorizerFlags(command).action(() => run(command.args.at(0), command.opts<Flags>()));
}

async function run(
  argument: string | undefined,
  { file, output, jobs = availableParallelism(), shard, ...settings }: Flags,
): Promise<void> {
  if (argument !== undefined && file !== undefined)
    throw new PolyfactorError('syntax', 'give a file or --file, not both');
  // Bad flags are refused once, and not on every line.
  const factorizer = await factorizerFor(settings);
  const { over, vars: variables } = settings;
  quoting(over ?? '', () => factorizer.parse('1', { over, variables }));
  const [{ runBatch }, { Journal }] = await Promise.all([
    import('../../batch/run.js'),
    import('../../batch/journal.js'),
  ]);
  const lines = await openLines(argument ?? file ?? '-');
  const journal = output === undefined ? undefined : new Journal(output);

  const statuses = new Set<number>();
  const onRow = (row: Row, isNew: boolean): void => {
    if (isNew && journal) journal.append(`${JSON.stringify(row)}\n`);
    else if (isNew) writeOut(`${JSON.stringify(row)}\n`);
    if (!row.error) return;
    const { code, message } = row.error;
    statuses.add(
      code === 'timeout'
        ? EXIT.timeout
        : code === 'plugin' || code === 'internal'
          ? EXIT.failed
          : EXIT.refused,
    );
    writeErr(`polyfactor: line ${row.line}: ${message.replace('(line 1, column', '(column')}\n`);
  };
  await runBatch(lines, { settings, jobs, shard, journal, onRow });
  journal?.close();
  process.exitCode = statuses.size > 0 ? Math.min(...statuses) : 0;
}
