import manifest from '../../package.json' with { type: 'json' };
import { askCommand } from './commands/ask.js';
import { batchCommand } from './commands/batch.js';
import { benchCommand } from './commands/bench.js';
import { compareCommand } from './commands/compare.js';
import { differentialCommand } from './commands/differential.js';
import { mergeCommand } from './commands/merge.js';
import { reproduceCommand } from './commands/reproduce.js';
import { strategiesCommand } from './commands/strategies.js';
import { runProgram } from './program.js';
import { type CommandName, COMMANDS } from './questions.js';

export function main(words: readonly string[]): Promise<void> {
  const commands = [
    ...(Object.keys(COMMANDS) as CommandName[]).map(askCommand),
    batchCommand(),
    mergeCommand(),
    strategiesCommand(),
    compareCommand(manifest.version),
    reproduceCommand(),
    benchCommand(manifest.version),
    differentialCommand(manifest.version),
  ];
  return runProgram(commands, words);
}
