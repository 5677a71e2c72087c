import { factorCommand } from './commands/factor.js';
import { runProgram } from './program.js';

/** The entry of the script that scripts/factor-script.mjs builds. */
export function main(words: readonly string[]): Promise<void> {
  return runProgram([factorCommand()], words);
}
