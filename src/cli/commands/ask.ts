import { isatty } from 'node:tty';
import { type Notice, PolyfactorError, type Role, ROLES } from '@polyfactor/core';
import { type Command, Option } from 'commander';
import type { Answers, Question } from '../../questions.js';
import { quoting } from '../failure.js';
import {
  addFactorizerFlags,
  type FactorizerFlags,
  factorizerFor,
  flagOf,
  names,
  seconds,
  seed,
} from '../flags.js';
import { readText } from '../input.js';
import { writeErr, writeOut } from '../output.js';
import { withProgress } from '../progress.js';
import { ASK, type CommandName, COMMANDS, type QuestionFlags, questionFor } from '../questions.js';
import { SignedArgumentCommand } from '../signed-arguments.js';
import { trace } from '../trace.js';

const DEFAULT_COLUMNS = 80;

interface Flags extends FactorizerFlags, QuestionFlags {
  readonly file?: string;
  readonly over?: string;
  readonly vars?: string[];
  readonly json?: boolean;
  readonly latex?: boolean;
  readonly seed?: number;
  readonly timeout?: number;
  readonly trace?: boolean;
}

/** `factor`, or the command for another question about one polynomial. */
export function askCommand(name: CommandName): Command {
  const command = new SignedArgumentCommand(name)
    .description(COMMANDS[name])
    .usage('[options] [polynomial]')
    .argument('[polynomial...]', 'such as "x^4 + 4"; without it or --file, standard input is read');
  if (name === 'factor' || name === 'irreducible')
    command.option('--absolute', 'over the algebraic closure of the field');
  if (name === 'factor') command.option('--rational', 'take a quotient, and give it in lowest terms');
  command
    .option('--file <path>', 'read the polynomial from a file')
    .option('--over <field>', 'such as GF(9), Q(i) or "Q[a]/(a^3 - 2)" (default: Z or Q, with any radicals)')
    .option('--vars <x,y>', 'the variables, in order', names)
    .option('--json', 'print the result, or the error, as JSON')
    .addOption(new Option('--latex', 'print the result as LaTeX').conflicts('json'))
    .option('--seed <n>', 'seed for random choices; it changes the time, never the answer (default: 1)', seed)
    .option('--timeout <seconds>', 'give up after this long', seconds)
    .option('--trace', 'print every event of the run on standard error');
  return addFactorizerFlags(command).action(() => run(name, command.args, command.opts<Flags>()));
}

async function run(name: CommandName, words: readonly string[], flags: Flags): Promise<void> {
  const ask = ASK[questionFor(name, flags)];
  const factorizer = await factorizerFor(flags);
  const start = performance.now();
  const limitMs = 1000 * (flags.timeout ?? Infinity);
  const { over: field } = flags;
  const over =
    field === undefined
      ? undefined
      : quoting(field, () => factorizer.parseField(field, { timeoutMs: limitMs, onNotice }));
  const timeoutMs = Math.max(0, limitMs - (field === undefined ? 0 : Math.floor(performance.now() - start)));
  const text = await polynomialText(words, flags.file);
  const variables = flags.vars;
  const answer = (): Answers[Question] =>
    quoting(text, () => ask(factorizer, text, { over, variables, timeoutMs, seed: flags.seed, onNotice }));

  if (flags.trace) trace(factorizer.events);
  const watched = isatty(2) && !flags.trace && process.env.TERM !== 'dumb';
  const columns = (watched && process.stderr.columns) || DEFAULT_COLUMNS;
  const result = watched ? withProgress(factorizer.events, { columns, write: writeErr }, answer) : answer();

  writeOut(`${flags.json ? JSON.stringify(result) : flags.latex ? result.toLatex() : result.toString()}\n`);
  for (const role of ROLES) noticeIfUnused(role, flags[role], result);
}

function onNotice({ message }: Notice): void {
  writeErr(`polyfactor: note: ${message}\n`);
}

async function polynomialText(words: readonly string[], file: string | undefined): Promise<string> {
  if (words.length > 1) {
    throw new PolyfactorError('syntax', `got ${words.length} arguments; put one polynomial in quotes`);
  }
  if (words.length === 1 && file !== undefined) {
    throw new PolyfactorError('syntax', 'give a polynomial or --file, not both');
  }
  if (words.length === 1 && words[0] !== '-') return words[0];
  if (file === undefined && isatty(0)) writeErr('Type a polynomial, then Enter and Ctrl-D.\n');
  return readText(file ?? '-');
}

function noticeIfUnused(role: Role, selection: string | undefined, result: Answers[Question]): void {
  const name = selection?.split(':')[0].trim() ?? 'auto';
  const used = result.strategies[role] ?? [];
  if (name === 'auto' || used.includes(name)) return;
  const reason =
    used.length > 0
      ? `it does not support this input, so ${used.join(' and ')} ran`
      : 'this input did not need one';
  onNotice({ message: `${flagOf(role)} ${name} never ran: ${reason}` });
}
