import { PolyfactorError } from '@polyfactor/core';
import { Command, CommanderError } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { EXIT, reportFailure } from './failure.js';
import { isWriteFailure, writeErr, writeOut } from './output.js';

/** Runs the one of the commands that the words name, and sets the exit status. */
export async function runProgram(commands: readonly Command[], words: readonly string[]): Promise<void> {
  const program = new Command('polyfactor')
    .description(manifest.description)
    .version(manifest.version, '--version')
    .enablePositionalOptions()
    .exitOverride()
    .configureOutput({ writeOut, writeErr, outputError: () => undefined });
  for (const command of commands) program.addCommand(command.copyInheritedSettings(program));
  try {
    await program.parseAsync(words, { from: 'user' });
  } catch (error) {
    // A failed write, as to a full disk, cannot be reported on standard output.
    process.exitCode = exitStatus(error, words.includes('--json') && !isWriteFailure(error));
  }
}

/** Commander ends by throwing, even after it has printed the help or the version. */
function exitStatus(error: unknown, json: boolean): number {
  if (!(error instanceof CommanderError)) return reportFailure(error, json);
  if (error.exitCode === 0) return 0;
  if (error.code === 'commander.help') return EXIT.refused;
  const message = error.message.replace(/^error: /, '').replaceAll('\n', ' ');
  return reportFailure(new PolyfactorError('syntax', message), json);
}
