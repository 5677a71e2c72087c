import { type Command, Option } from 'commander';
import { accessSync, constants, existsSync, statSync, writeFileSync } from 'node:fs';
import { dirname, extname } from 'node:path';
import { PolyfactorError } from '@polyfactor/core';
import { repeated } from './flags.js';
import { writeOut } from './output.js';

const FORMATS = ['table', 'json', 'csv', 'latex', 'html'] as const;

type Format = (typeof FORMATS)[number];

/** The values of the flags that {@link addReportFlags} adds. */
export interface ReportFlags {
  readonly format?: Format;
  readonly json?: boolean;
  readonly output?: readonly string[];
}

export function addReportFlags(command: Command): Command {
  return command
    .optionsGroup('Output:')
    .addOption(new Option('--format <format>', 'of standard output (default: table)').choices(FORMATS))
    .addOption(new Option('--json', 'short for --format json').conflicts('format'))
    .option('--output <path>', 'also write a .json, .csv, .tex, .html or .txt file (repeatable)', repeated);
}

const BY_EXTENSION: ReadonlyMap<string, Format> = new Map([
  ['.txt', 'table'],
  ['.json', 'json'],
  ['.csv', 'csv'],
  ['.tex', 'latex'],
  ['.html', 'html'],
]);

function formatOf(path: string): Format {
  const refusal = (cause: string): PolyfactorError =>
    new PolyfactorError('syntax', `cannot write ${path}: ${cause}`);
  const format = BY_EXTENSION.get(extname(path).toLowerCase());
  if (!format) throw refusal(`its name must end in one of ${[...BY_EXTENSION.keys()].join(', ')}`);
  if (!existsSync(dirname(path))) throw refusal('there is no such folder');
  if (existsSync(path) && statSync(path).isDirectory()) throw refusal('it is a directory');
  try {
    accessSync(existsSync(path) ? path : dirname(path), constants.W_OK);
  } catch {
    throw refusal('permission is denied');
  }
  return format;
}

/** Checks the paths at once, so that a long run is not lost to a typing error, and writes when it is called. */
export function reportWriter({
  json,
  format = json ? 'json' : 'table',
  output: paths = [],
}: ReportFlags): (render: (format: Format) => Promise<string>) => Promise<void> {
  const files = paths.map((path) => ({ path, format: formatOf(path) }));
  return async (render) => {
    writeOut(`${await render(format)}\n`);
    for (const file of files) writeFileSync(file.path, `${await render(file.format)}\n`);
  };
}
