import { isatty } from 'node:tty';
import type { CompareInput, Comparison, FamilyOptions, Shard } from '@polyfactor/bench';
import { type Arithmetic, PolyfactorError, type Role, ROLES } from '@polyfactor/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { parseField } from '../../synchronous.js';
import { readInputs } from '../compare-inputs.js';
import { EXIT } from '../failure.js';
import {
  arithmeticFlag,
  factorizerFor,
  flagOf,
  pattern,
  pluginFlag,
  repeated,
  seconds,
  seed,
  wholeNumber,
} from '../flags.js';
import { readText } from '../input.js';
import { noticeWriter, writeErr } from '../output.js';
import { addReportFlags, type ReportFlags, reportWriter } from '../reports.js';
import { shardFlag } from '../shard-flag.js';
import { SignedArgumentCommand } from '../signed-arguments.js';

type Flags = { readonly [R in Role]?: string[] } & ReportFlags & {
    readonly file?: string[];
    readonly only?: RegExp;
    readonly family?: string[];
    readonly sweep?: FamilyOptions['sweep'];
    readonly draws: number;
    readonly shard?: Shard;
    readonly over?: string;
    readonly seed: number;
    readonly repetitions?: number;
    readonly budget?: number;
    readonly warmUp?: number;
    readonly timeout: number;
    readonly plugin?: string[];
    readonly shortcuts: boolean;
    readonly arithmetic?: Arithmetic;
    readonly from?: string;
  };

export function compareCommand(version: string): Command {
  const command = new SignedArgumentCommand('compare')
    .description('time strategies side by side, and count their work')
    .argument('[polynomials...]', 'inputs, each in quotes')
    .optionsGroup('Inputs:')
    .option('--file <path>', 'polynomials, JSON lines, CSV or TSV (repeatable)', repeated)
    .option('--only <regex>', 'take only the cases whose id matches', pattern)
    .option(
      '--family <name>',
      'random-product, sparse-product, swinnerton-dyer and others, with :key=value,… (repeatable)',
      repeated,
    )
    .option('--sweep <key=n,n,…>', "the values that one of the families' parameters takes", sweep)
    .option('--draws <n>', 'members of a family at each size', wholeNumber, 1)
    .option('--over <field>', 'the field of the inputs that name none')
    .addOption(shardFlag())
    .optionsGroup('Contenders (each flag takes a list, and every combination runs):');
  for (const role of ROLES)
    command.option(`${flagOf(role)} <names>`, 'NAME or NAME:key=value, with commas between', strategyList);
  command
    .addOption(pluginFlag())
    .option('--no-shortcuts', 'turn off deflation, cyclotomic detection and the like')
    .addOption(arithmeticFlag())
    .optionsGroup('Protocol:')
    .option('--seed <n>', 'for the families and for every call', seed, 1)
    .option('--budget <seconds>', "for each contender's samples on each input (default: 1)", seconds)
    .option(
      '--repetitions <n>',
      'in place of a budget, timed calls of each contender on each input',
      wholeNumber,
    )
    .option(
      '--warm-up <seconds>',
      'how long each contender first runs on each input (default: until times settle)',
      seconds,
    )
    .option('--timeout <seconds>', 'the limit on one call', seconds, 60);
  return addReportFlags(command)
    .addOption(
      new Option('--from <path>', 'show a stored JSON comparison, and run nothing').conflicts([
        'file',
        'family',
        'shard',
        ...ROLES,
      ]),
    )
    .action(() => run(command.args, command.opts<Flags>(), version));
}

/** A word with `=` and no `:` is one more parameter of the strategy before it. */
function strategyList(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(/,(?![^,:]*=)/).map((name) => name.trim())];
}

function sweep(text: string): FamilyOptions['sweep'] {
  const match = /^\s*(\w+)\s*=\s*(\d+(?:\s*,\s*\d+)*)\s*$/.exec(text);
  if (!match) throw new InvalidArgumentError('Give a parameter and whole numbers, as in bits=75,150,300.');
  return { parameter: match[1], values: match[2].split(',').map(Number) };
}

async function gatherInputs(texts: readonly string[], flags: Flags): Promise<CompareInput[]> {
  const { drawFamily } = await import('@polyfactor/bench');
  const { over, family = [], file = [] } = flags;
  if (flags.sweep && family.length === 0) throw new PolyfactorError('syntax', '--sweep needs a --family');
  const inputs = [
    ...texts.map((poly) => ({ poly, over })),
    ...(await Promise.all(file.map((path) => readInputs(path, flags)))).flat(),
    ...family.flatMap((selection) => drawFamily(selection, { ...flags, over: parseField(over ?? 'Z') })),
  ];
  if (inputs.length === 0)
    throw new PolyfactorError('syntax', 'no input: give a polynomial, --file or --family');
  return inputs;
}

async function run(texts: readonly string[], flags: Flags, version: string): Promise<void> {
  const { compare, formatComparison, readComparison, warningsOf } = await import('@polyfactor/bench');
  const write = reportWriter(flags);
  if (flags.from !== undefined && texts.length > 0)
    throw new PolyfactorError('syntax', 'give inputs or --from, not both');
  const comparison =
    flags.from !== undefined
      ? readComparison(await readText(flags.from))
      : compare({
          factorizer: await factorizerFor({ plugin: flags.plugin }, noticeWriter()),
          inputs: await gatherInputs(texts, flags),
          grid: Object.fromEntries(ROLES.map((role) => [role, flags[role]])),
          shard: flags.shard,
          seed: flags.seed,
          repetitions: flags.repetitions,
          budgetMs: flags.budget && 1000 * flags.budget,
          warmUpMs: flags.warmUp && 1000 * flags.warmUp,
          timeoutMs: 1000 * flags.timeout,
          shortcuts: flags.shortcuts,
          arithmetic: flags.arithmetic,
          version,
          onInput: isatty(2) ? (id) => writeErr(`timing ${JSON.stringify(id)}\n`) : undefined,
        });
  await write((format) => formatComparison(comparison, format));
  if (flags.from === undefined)
    for (const warning of warningsOf(comparison)) writeErr(`warning: ${warning}\n`);
  process.exitCode = exitStatus(comparison);
}

/** To run out of time is a result like any other. */
function exitStatus({ inputs }: Comparison): number {
  const any = (status: string): boolean =>
    inputs.some(({ results }) => results.some((result) => result.status === status));
  if (any('failed') || inputs.some(({ disagreement }) => disagreement)) return EXIT.failed;
  return any('refused') || any('unsupported') ? EXIT.refused : 0;
}
