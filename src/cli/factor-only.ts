import { askCommand } from './commands/ask.js';
import { runProgram } from './program.js';
import type { CommandName } from './questions.js';

/** The entry of the script that scripts/factor-script.mjs builds. The first word is `factor` or another question. */
export function main(words: readonly string[]): Promise<void> {
  return runProgram([askCommand(words[0] as CommandName)], words);
}
