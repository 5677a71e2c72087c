// The questions as the command line and files of cases spell them.
import type { CaseQuestion } from '@polyfactor/bench';
import { type Factorizer, type FactorOptions, PolyfactorError } from '@polyfactor/core';
import type { Answers, Question } from '../questions.js';

/** The commands that answer a question about one polynomial, with their lines of help. */
export const COMMANDS = {
  factor: 'factor a polynomial into irreducibles',
  roots: 'find the roots that a polynomial has in its field',
  irreducible: 'say whether a polynomial is irreducible, and why',
  'splitting-field': 'build the least field in which a polynomial has all its roots',
} as const;

export type CommandName = keyof typeof COMMANDS;

/** The flags that change what a command asks. */
export interface QuestionFlags {
  readonly absolute?: boolean;
  readonly rational?: boolean;
}

type Ask = (factorizer: Factorizer, text: string, options: FactorOptions) => Answers[Question];

export const ASK: Readonly<Record<CaseQuestion, Ask>> = {
  factor: (factorizer, text, options) => factorizer.factor(text, options),
  'factor --absolute': (factorizer, text, options) => factorizer.factorAbsolute(text, options),
  'factor --rational': (factorizer, text, options) => factorizer.factorRational(text, options),
  roots: (factorizer, text, options) => factorizer.roots(text, options),
  irreducible: (factorizer, text, options) => factorizer.isIrreducible(text, options),
  'irreducible --absolute': (factorizer, text, options) =>
    factorizer.isIrreducible(text, { ...options, absolute: true }),
  'splitting-field': (factorizer, text, options) => factorizer.splittingField(text, options),
};

export function questionFor(command: CommandName, { absolute, rational }: QuestionFlags): CaseQuestion {
  const words = `${command}${absolute ? ' --absolute' : ''}${rational ? ' --rational' : ''}`;
  if (Object.hasOwn(ASK, words)) return words as CaseQuestion;
  throw new PolyfactorError(
    'syntax',
    `"${words}" is no question; ask one of: ${Object.keys(ASK).join(', ')}`,
  );
}
