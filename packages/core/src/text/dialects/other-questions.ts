// Calls that ask something else than `factor`. Their arguments differ from system to system, so they are not read.
import type { PolyfactorError } from '../../errors.js';
import { quote, type Source } from '../source.js';
import { callOf } from './brackets.js';

/** By canonical name: the command and the function that answer. */
const ANSWERS: readonly (readonly [names: RegExp, command: string, name: string])[] = [
  [/^(?:roots|polroots(?:mod|ff)?|nfroots|groundroots|rationalroots)$/, 'roots', 'roots'],
  [/^(?:(?:pol)?isirreducible|irreduc|irreduciblepolynomialq)$/, 'irreducible', 'isIrreducible'],
  [/^(?:airreduc|isabsolutelyirreducible)$/, 'irreducible --absolute', 'isIrreducible'],
  [/^(?:splittingfield|nfsplitting)$/, 'splitting-field', 'splittingField'],
  [
    /^(?:afactors?|absfactori[sz]e|absolutefactori[sz]ation|factorabsolute)$/,
    'factor --absolute',
    'factorAbsolute',
  ],
];

/** Refuses such a call, and says where to ask. */
export function refuseOtherQuestion(source: Source, declared: ReadonlySet<string>): void {
  const answerTo = (name: string): (typeof ANSWERS)[number] | undefined =>
    declared.has(name) ? undefined : ANSWERS.find(([names]) => names.test(name));
  const call = callOf(source, (name) => answerTo(name) !== undefined, 1);
  const [, command, name] = (call && answerTo(call.name)) ?? [];
  if (!call || !command) return;
  const offset = call.receiver ? source.text.indexOf('.', call.receiver.text.length) + 1 : 0;
  throw source.refusal(
    'not-a-polynomial',
    offset,
    `the call ${quote(source.text.slice(offset).split(/\W/, 1)[0])} is not read`,
    `give the polynomial alone to "polyfactor ${command}" or ${name}`,
  );
}

/** For a field such as C, over which the factors are the absolute ones. */
export function closedFieldRefusal(source: Source, offset: number): PolyfactorError {
  return source.refusal(
    'unsupported',
    offset,
    'the complex numbers and algebraic closures are no fields of coefficients here',
    'name the field of the coefficients, and use --absolute or factorAbsolute for the factors over its closure, or splitting-field for all roots',
  );
}
