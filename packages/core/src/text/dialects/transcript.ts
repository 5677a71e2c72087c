// A session or a script, as a list of statements.
import { quote, type Source } from '../source.js';
import { matchesOutside, outside } from './brackets.js';
import { withoutTerminator } from './statement.js';

/**
 * `//` is also a quotient, and `%` a remainder, so they start a comment only where no operator could stand. `\\` also
 * ends a line of LaTeX, so in the middle of a line a word must follow it.
 */
const COMMENTS =
  /\/\*[^]*?(?:\*\/|$(?![^]))|\(\*[^]*?(?:\*\)|$(?![^]))|#.*|(?<=^|;)[ \t]*(?:\/\/|\\\\ +[A-Za-z]{2}|%(?!\d+ =|i\b)).*|(?:\/\/|\\\\) +(?:[A-Za-z]+ +[a-z]{3}.*|[A-Za-z]{4,} *$)/gm;
/** Elsewhere than in Macaulay2, `--` is two signs. */
const MACAULAY2 = /^[ \t]*(?:i\d+ : )?\w+ *= *(?:QQ|ZZ|GF|frac|toField)\b/m;
const TELLING_COMMENT =
  /\bmod(?:ulo|ulus)?\b|\bover\b|\bGF\b|\bF_?\d|^\/\/ +(?!Factor|Expand|Simplify)[A-Z]\w+ *$/;

const INPUT_PROMPTS =
  /^[ \t]*(?:sage:|\.{4}:|\.{3}(?= )|>>>|(?:gp|julia) ?>|[?>]|In ?\[\d+\](?::=|:)|i\d+ :(?!=))/gm;
const OUTPUT_LABELS = /^[ \t]*(?:%\d+ =|(?:In|Out) ?\[\d+\](?::=|:|=))/gm;
/** White space that an input prompt leaves behind. */
const PROMPT = '\f';

const MOST_STATEMENTS = 5000;
const SEPARATORS = outside(/;|:(?![^\s])|\n\s*/);
const OPEN_END = /[-+*/^=,]/;
const GOES_ON = /[*/^=)\]]|:=|\.[a-z]|\(?(?:mod|over)\b/y;
/** A sign cannot continue a line that declares something, or ends in a method. */
const CLOSED_LINE = /\[\]|\(\)|>\s{0,9}:?=|\b(?:QQ|ZZ|GF|symbols|var|import)\b/;

export interface Statement {
  readonly source: Source;
  /** Whether it follows a prompt, but has none itself. */
  readonly mayBeOutput: boolean;
}

export function withoutComments(typed: Source): Source {
  const source = MACAULAY2.test(typed.text) ? typed.rewrite(/(?<!\S)-- .*/g, () => ' ') : typed;
  let hasTold = false;
  return source
    .rewrite(COMMENTS, ({ 0: comment, index }) => {
      if (/^[/(]\*/.test(comment) && !/^..[^]*\*[/)]$/.test(comment))
        throw source.refusal('syntax', index, 'this comment is never closed');
      if (!hasTold && (hasTold = TELLING_COMMENT.test(comment)))
        source.note(`${quote(comment.trim())} is taken for a comment, and has no effect`);
      return ' ';
    })
    .rewrite(/(?<!\\)\\\r?\n[ \t]*/g, () => '')
    .rewrite(INPUT_PROMPTS, () => PROMPT)
    .rewrite(OUTPUT_LABELS, () => ' ')
    .rewrite(/(?:%|\b)time (?=[fF]actor\w*\()/g, () => '')
    .rewrite(/\\\[([A-Z])([a-z]+)\]/g, ([, first, rest]) => ` ${first.toLowerCase()}${rest} `);
}

/** Whether the line break from `index` to `next` lies inside the statement that starts at `start`. */
function isContinued(text: string, start: number, index: number, next: number): boolean {
  let last = index - 1;
  while (last >= start && /\s/.test(text[last])) last--;
  GOES_ON.lastIndex = next;
  if (last < start) return false;
  if (OPEN_END.test(text[last]) && !/\bimport +\*$/.test(text.slice(Math.max(start, last - 20), last + 1)))
    return true;
  if (GOES_ON.test(text)) return true;
  const line = text.slice(Math.max(start, text.lastIndexOf('\n', last) + 1), last + 1);
  return /[-+]/.test(text.charAt(next)) && !CLOSED_LINE.test(line);
}

/** A statement ends at `;`, at Maple's `:`, and at a line break with no operator beside it. */
export function statementsOf(typed: Source): Statement[] {
  const source = withoutTerminator(typed).rewrite(/\\\\[ \t]*$/gm, () => ' ');
  const { text } = source;
  const statements: Statement[] = [];
  let [start, isPrompted, hasPrompts] = [0, /^\s*\f/.test(text), false];
  const close = (end: number): void => {
    const piece = source.slice(start, end).trim();
    if (piece.text !== '') statements.push({ source: piece, mayBeOutput: hasPrompts && !isPrompted });
    hasPrompts ||= isPrompted;
    if (statements.length > MOST_STATEMENTS)
      throw piece.refusal('limit', 0, `a text has at most ${MOST_STATEMENTS} statements`);
  };
  for (const { 0: separator, index } of matchesOutside(text, SEPARATORS)) {
    const [next, isBreak] = [index + separator.length, separator.startsWith('\n')];
    if (isBreak && isContinued(text, start, index, next)) continue;
    close(index);
    start = next;
    if (isBreak) isPrompted = separator.includes(PROMPT);
  }
  close(text.length);
  return statements;
}
