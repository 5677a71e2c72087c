import { Command, type ParseOptionsResult } from 'commander';

/** Takes `-x^2+1` for an argument. Only `-h` and words that start with `--` are flags. */
export class SignedArgumentCommand extends Command {
  override parseOptions(argv: string[]): ParseOptionsResult {
    const { operands, unknown } = super.parseOptions(argv);
    const isFlag = (word: string): boolean => /^(--.|-h$)/.test(word);
    const signed = unknown.filter((word) => !isFlag(word) && word !== '--');
    return { operands: [...operands, ...signed], unknown: unknown.filter(isFlag) };
  }
}
