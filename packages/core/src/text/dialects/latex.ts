import { GREEK_LETTERS, rootNamed } from '../../algebra/sparse/variables.js';
import { quote, type Source } from '../source.js';
import { closedFieldRefusal } from './other-questions.js';
import { refuseMixedNumber } from './unicode.js';

const MARKS = /\\(?:[A-Za-z]|[,;!(]|\[(?![A-Z]\w+\]))|\$(?!\.\d)|[\^_]\{|&/;

/** Layout, which means nothing. */
const LAYOUT: readonly (readonly [RegExp, string])[] = [
  [/(?<=^|\s)%.*/g, ' '],
  [/\\(?:begin|end|label|tag|hspace)\*?\{[^{}]*\}/g, ' '],
  [
    /\\(?:left|right)\.|\\(?:left|right|[bB]igg?[lr]?|q?quad|displaystyle|nonumber|notag|allowbreak)(?![A-Za-z])/g,
    ' ',
  ],
  [/\\\\(?:\[\d+[a-z]{2}\])?|\\[\s,;:!()[\]]|\{\}|[$&~\r\n]/g, ' '],
];

const OPERATORS: readonly (readonly [RegExp, string])[] = [
  [/\\(?:cdot|times|ast)(?![A-Za-z])/g, '*'],
  [/\\div(?![A-Za-z])/g, '/'],
  [/\\coloneqq/g, ':='],
  [/\\equiv/g, '='],
  [/\\langle/g, '<'],
  [/\\rangle/g, '>'],
  [/\\\{/g, '('],
  [/\\\}/g, ')'],
];

/** The words and letters that name a field. */
function withFieldWords(source: Source): Source {
  return source
    .rewrite(
      /\\pmod\s*(?:\{((?:[^{}]|\{\d+\}){1,999})\}|(\w+))/g,
      ([, long, short]) => ` mod (${long ?? short})`,
    )
    .rewrite(
      /\\b?(mod|in)(?![A-Za-z])|\\(?:text|mathrm|operatorname|mbox)\s*\{\s*(mod(?:ulo)?|over|in)\s*\}/g,
      ([, command, word]) => ` ${command ?? word} `,
    )
    .rewrite(
      /\\(?:mathbb|mathbf|Bbb) ([FQZRC])|\\([FQZ])\2?(?![A-Za-z])/g,
      ([, a, b]) => `\\mathbb{${a ?? b}}`,
    )
    .rewrite(
      /\\mathbb\s*\{F\}_(?:(\d+)|\{((?:[\d^]|\{\d+\})+)\})|\bG?F_\{(\d+\^(?:\d+|\{\d+\}))\}/g,
      ([, short, long, power]) =>
        ` GF(${(short ?? long ?? power).replaceAll(/[{}]/g, '').replace('^', '**')})`,
    );
}

/** Each `\mathit{word}` is one name, whatever its letters. */
export function wordsInItalics({ text }: Source): string[] {
  return Array.from(text.matchAll(/\\mathit\{((?:\w|\\_)+)\}(?!_)/g), ([, word]) =>
    word.replaceAll('\\', ''),
  ).filter((word) => !rootNamed(word));
}

export function isLatex({ text }: Source): boolean {
  return MARKS.test(text);
}

function commandName(source: Source, command: string, offset: number): string {
  const name = command.replace(/^var/, '');
  if (GREEK_LETTERS.has(name.toLowerCase()) || /^(?:(?:arc)?(?:sin|cos|tan)h?|exp|log|ln)$/.test(name))
    return name;
  throw source.refusal(
    'syntax',
    offset,
    `the LaTeX command ${quote(`\\${command}`)} has no place in a polynomial`,
  );
}

/** Turns braces into brackets, and \frac{a}{b} into ((a)/(b)). */
function withoutBraces(source: Source): Source {
  const tokens = /\\frac\{|[{}]/g;
  const closers: string[] = [];
  const replacements = new Map<number, string>();
  const follower = /\s*\{/y;
  let isDenominator = false;
  for (const { 0: token, index } of source.text.matchAll(tokens)) {
    if (token !== '}') closers.push(token !== '{' ? ')/' : isDenominator ? '))' : ')');
    const replacement = token === '}' ? closers.pop() : token === '{' ? '(' : ' ((';
    if (replacement === undefined) throw source.refusal('syntax', index, 'this "}" closes no brace');
    replacements.set(index, replacement);
    [isDenominator, follower.lastIndex] = [replacement === ')/', index + 1];
    if (isDenominator && !follower.test(source.text))
      throw source.refusal('syntax', index, 'expected a denominator in braces');
  }
  return source
    .rewrite(tokens, ({ index }) => replacements.get(index) ?? '')
    .rewrite(/\(\((\d+)\)\/\s*\((\d+)\)\)/g, ([, a, b]) => `(${a}/${b})`);
}

export function fromLatex(typed: Source): Source {
  const bare = withFieldWords(typed.rewriteAll(LAYOUT).rewriteAll(OPERATORS));
  const closure = bare.text.search(/\\(?:bar|overline)[\s{]*(?:\\math[a-z]{2}[\s{]*[QF]|Q\s*\}?\s*$|GF\()/);
  if (closure >= 0) throw closedFieldRefusal(bare, closure);
  const offset = bare.text.search(/\^\d\d/);
  if (offset >= 0)
    throw bare.refusal(
      'ambiguous',
      offset,
      'LaTeX raises only the first of these digits',
      'put the exponent in braces',
    );
  if (/_\d\d/.test(bare.text))
    bare.note('all the digits after a _ are read as the subscript, though LaTeX lowers only one');
  const fractions = bare
    .rewrite(/\\[dtc]?frac\s*(?:(\{)|(\w))/g, ([, brace, digit]) => `\\frac${brace ?? `{${digit}}`}`)
    .rewrite(/(\\frac\{[^{}]*\})\s*(\w)/g, ([, start, digit]) => `${start}{${digit}}`);
  refuseMixedNumber(fractions, /(?<![\w^])\d+ ?\\frac\{\d+\}\{\d+\}/);
  const names = fractions
    .rewrite(
      /\\sqrt\s*(?:\[(\d+)\]\s*)?(\d)?/g,
      ([, index, digit]) => ` ${index ? `root${index}` : 'sqrt'}${digit ? `(${digit})` : ''}`,
    )
    .rewrite(/\^\{(\d+)\}/g, ([, exponent]) => `^${exponent} `)
    .rewrite(/(\^\d+) ?(_\d|_\{[\w,]+\})/g, ([, power, index]) => `${index}${power} `)
    .rewrite(
      /(?:\\(?:math(?:it|rm|bf|bb)|text|operatorname)\s*\{((?:\w|\\_)+)\}|\\(?!frac\{)([A-Za-z]+)|([A-Za-z])(?=_))(?:_(?:([A-Za-z\d]\d*)|\{([\w, ]+)\}))?/g,
      function name({ 1: word, 2: command, 3: letter, 4: short, 5: long, index }, source) {
        const stem = word?.replaceAll('\\', '') ?? letter ?? commandName(source, command, index);
        const subscript = short ?? long?.replaceAll(' ', '').replaceAll(',', '_');
        return ` ${subscript ? `${stem}_${subscript}` : stem} `;
      },
    );
  return withoutBraces(names);
}
