// The field that a text names, beside the one that the caller gave.
import { PolyfactorError } from '../errors.js';
import { Z } from '../algebra/rings/integers.js';
import { Q } from '../algebra/rings/rationals.js';
import type { Ring } from '../algebra/rings/ring.js';
import { type Domain, fieldText } from './dialects/index.js';
import { Evaluator } from './evaluation.js';
import { describeField } from './field-description.js';
import { type FieldOptions, parseField, symbolsOf } from './field.js';
import { Grammar } from './grammar.js';
import { irrationalsOf } from './irrationals.js';
import type { Limiter } from './limits.js';
import { shortName } from './notices.js';
import { Source } from './source.js';
import { Tokenizer } from './tokenizer.js';

/** A place in the field string would mean nothing to whoever typed the text. */
function build(text: string, { source }: Limiter, options: FieldOptions): Ring<unknown> {
  try {
    return parseField(text, { ...options, onNotice: undefined });
  } catch (error) {
    if (!(error instanceof PolyfactorError) || !error.position) throw error;
    const cause = error.message.replace(/ \(line \d+, column \d+(?: of the field)?\)/, '');
    throw source.refusal(error.code, 0, `in the field that the text names, ${cause}`);
  }
}

/** Whether `whole` has the symbols of `part`, with the same relations. */
function contains<E>(whole: Ring<E>, part: Ring<unknown>, limiter: Limiter): boolean {
  const constants = symbolsOf(whole);
  if (whole.characteristic !== part.characteristic) return false;
  if (![...symbolsOf(part).keys()].every((name) => constants.has(name))) return false;
  const on = (text: string): Limiter => limiter.on(new Source(text, 'field'));
  return describeField(on(part.name)).relations.every((relation) => {
    const within = on(relation);
    const tree = new Grammar(new Tokenizer(within.source), within).wholeText();
    return (
      new Evaluator({ ring: whole, variables: [], constants }, within).expand(tree).coefficients.length === 0
    );
  });
}

/**
 * The pasted field, or the given one where they agree. Z agrees with Q, and the field of a residue with any that
 * contains it.
 */
export function pastedField(
  domain: Domain,
  given: Ring<unknown> | undefined,
  limiter: Limiter,
  declared: ReadonlySet<string>,
  options: FieldOptions,
): Ring<unknown> {
  const { source } = limiter;
  const isOpen = domain.isOpen && domain.base === 'Q';
  const more = isOpen ? irrationalsOf(limiter, { ring: Q, constants: new Map(), declared }) : [];
  const text = fieldText(
    { ...domain, irrationals: [...domain.irrationals, ...more] },
    source,
    options.deadline,
  );
  const pasted = build(text, limiter, options);
  if (!given) {
    if (pasted !== Z && pasted !== Q) source.note(`the text names the field ${shortName(pasted)}`);
    return pasted;
  }
  const isLarger = symbolsOf(given).size > symbolsOf(pasted).size;
  const agrees =
    given.name === pasted.name ||
    (given.name !== Z.name && (domain.isLeast || !isLarger) && contains(given, pasted, limiter));
  if (agrees) return given;
  throw source.refusal(
    'ambiguous',
    0,
    `the text is over ${shortName(pasted)}, but the given field is ${shortName(given)}`,
    'leave one of them out',
  );
}
