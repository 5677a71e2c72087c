#!/usr/bin/env node
import { PolyfactorError } from '@polyfactor/core';
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { batchCommand } from './commands/batch.js';
import { benchCommand } from './commands/bench.js';
import { compareCommand } from './commands/compare.js';
import { factorCommand } from './commands/factor.js';
import { mergeCommand } from './commands/merge.js';
import { reproduceCommand } from './commands/reproduce.js';
import { strategiesCommand } from './commands/strategies.js';
import { EXIT, reportFailure } from './failure.js';
import { isWriteFailure, writeErr, writeOut } from './output.js';

const program = new Command('polyfactor')
  .description(manifest.description)
  .version(manifest.version, '--version')
  .enablePositionalOptions()
  .exitOverride()
  .configureOutput({ writeOut, writeErr, outputError: () => undefined });

const commands = [
  factorCommand(),
  batchCommand(),
  mergeCommand(),
  strategiesCommand(),
  compareCommand(manifest.version),
  reproduceCommand(),
  benchCommand(manifest.version),
];
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

/** Commander ends by throwing, even after it has printed the help or the version. */
function exitStatus(error: unknown, json: boolean): number {
  if (!(error instanceof CommanderError)) return reportFailure(error, json);
  if (error.exitCode === 0) return 0;
  if (error.code === 'commander.help') return EXIT.refused;
  const message = error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return reportFailure(new PolyfactorError('syntax', message), json);
}

try {
  await program.parseAsync();
} catch (error) {
  // A failed write, as to a full disk, cannot be reported on standard output.
  const json = process.argv.includes('--json') && !isWriteFailure(error);
  process.exitCode = exitStatus(error, json);
}
