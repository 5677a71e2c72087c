import { availableParallelism } from 'node:os';
import type { Shard } from '@polyfactor/bench';
import { PolyfactorError } from '@polyfactor/core';
import { Command, Option } from 'commander';
import { budgetWorkers } from '../../batch/address-budget.js';
import type { Journal } from '../../batch/journal.js';
import type { Row } from '../../batch/rows.js';
import { type BatchSettings, defaultQuestion } from '../../batch/settings.js';
import { EXIT, quoting } from '../failure.js';
import { addFactorizerFlags, factorizerFor, names, seconds, seed, wholeNumber } from '../flags.js';
import { isPipe, nameOf, openLines } from '../input.js';
import { writeErr, writeNote, writeOut } from '../output.js';
import { COMMANDS } from '../questions.js';
import { shardFlag } from '../shard-flag.js';

interface Flags extends BatchSettings {
  readonly file?: string;
  readonly output?: string;
  readonly jobs?: number;
  readonly shard?: Shard;
}

export function batchCommand(): Command {
  const command = new Command('batch')
    .description('factor a file of polynomials, or ask another question of each, to one JSON row each')
    .argument('[file]', 'polynomials, JSON lines, CSV or TSV; without it, standard input is read')
    .option('--file <path>', 'the same as the argument')
    .option('--output <path>', 'write the rows to a file; if it exists, go on from where it ends')
    .option('--jobs <n>', 'workers (default: one for each core)', wholeNumber)
    .addOption(shardFlag())
    .addOption(
      new Option(
        '--question <command>',
        'what to ask of the lines that do not say (default: factor)',
      ).choices(Object.keys(COMMANDS)),
    )
    .option('--absolute', 'as for factor and irreducible')
    .option('--rational', 'as for factor')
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
  const budget = budgetWorkers(jobs);
  // Bad flags are refused once, and not on every line.
  defaultQuestion(settings);
  const factorizer = await factorizerFor(settings);
  const { over, vars: variables } = settings;
  quoting(over ?? '', () => factorizer.parse('1', { over, variables }));
  const [{ CaseReader }, { entriesOf }, { Journal }, { runBatch }] = await Promise.all([
    import('@polyfactor/bench'),
    import('../../batch/entries.js'),
    import('../../batch/journal.js'),
    import('../../batch/run.js'),
  ]);
  const path = argument ?? file ?? '-';
  const input = await openLines(path);
  const statuses = new Set<number>();
  const onRow = (row: Row): void => {
    if (output === undefined) writeOut(`${JSON.stringify(row)}\n`);
    for (const notice of row.notices ?? []) writeNote(`line ${row.line}: ${notice}`);
    statuses.add(row.error ? statusOf(row.error.code) : 0);
    if (row.error)
      writeErr(`polyfactor: line ${row.line}: ${row.error.message.replace('(line 1, column', '(column')}\n`);
  };

  let journal: Journal | undefined;
  try {
    if (output !== undefined) journal = await Journal.open(output);
    const entries = entriesOf(input.lines, new CaseReader(nameOf(path), writeNote), settings);
    // Rows that may be resumed or merged must mark the end of the input, and so wait to see what follows them.
    const isLive = !journal && !shard && isPipe(path);
    await runBatch(entries, { settings, budget, shard, journal, isLive, onRow });
  } finally {
    input.close();
    await journal?.close();
  }
  if (statuses.size === 0 && !shard) writeNote(`there is no polynomial in ${nameOf(path)}`);
  process.exitCode = [EXIT.failed, EXIT.refused, EXIT.timeout].find((status) => statuses.has(status)) ?? 0;
}

function statusOf(code: string): number {
  if (code === 'timeout') return EXIT.timeout;
  return code === 'plugin' || code === 'internal' ? EXIT.failed : EXIT.refused;
}
