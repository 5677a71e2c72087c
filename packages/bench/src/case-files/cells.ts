// The text of one polynomial, as spreadsheets leave it, and the signs that a text is more than one cell.
import { PolyfactorError } from '@polyfactor/core';

/** What a spreadsheet saves for a cell such as `-x^2 + 1`, which it took for a formula. */
export const FORMULA_ERROR = /^(?:#[A-ZÀ-Ü¿¡/0]{3,}[?!]|#N\/A\b|Err:\d{3})/;

const DAMAGE: readonly (readonly [RegExp, string])[] = [
  [/^=.*(?<![\w.])\$?[A-Z]{1,2}\$?\d+\b/, 'is a formula that refers to other cells'],
  [/^-?\d(?:[.,]\d+)?E\+\d\d+$/, 'is a number that a spreadsheet has rounded'],
  [/^(?:\d+[-/ ])?(?:Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)(?:[-/ ]\d+)?$/, 'is a date'],
  [/^(?:\d{4}-\d\d-\d\d|\d\d?\/\d\d?\/\d{4})$/, 'is a date'],
  [/^(?:NA|N\/A|NaN|null|none|true|false|total|sum)$/i, 'is no polynomial'],
];

const COMMENTS = /\/\*.*?\*\/|\(\*.*?\*\)|(?:#|\/\/ |\\\\ ).*/g;
/** A declaration, a call or a modulus has commas and semicolons of its own. */
const STATEMENT = /=|\b(?:factor\w*\s*[([]|mod|modulo|over|in)(?![a-z]\w)/i;

/** Without the marks that make a spreadsheet keep a cell as text: `'-x + 1` and `="-x + 1"`. */
export function unmarked(cell: string): string {
  const text = cell.trim();
  return (/^="(.*)"$/s.exec(text) ?? /^['’‘](.*?)['’]?$/s.exec(text))?.[1].trim() ?? text;
}

/** The polynomial in a cell. A spreadsheet puts `=` before one that starts with a sign. */
export function polynomialIn(cell: string): string {
  const harm = FORMULA_ERROR.test(cell)
    ? 'is what a spreadsheet left of a cell that it took for a formula'
    : DAMAGE.find(([pattern]) => pattern.test(cell))?.[1];
  if (harm === undefined) return cell.replace(/^=/, '');
  throw new PolyfactorError(
    'syntax',
    `${JSON.stringify(cell)} ${harm}; format the column as text, and type it again`,
  );
}

/** Without comments, LaTeX's spaces and whatever stands in brackets: `f(x, y), 2` gives `f(), 2`. */
function outline(text: string): string {
  let depth = 0;
  return text
    .replace(COMMENTS, '')
    .replace(/\\[,;]/g, ' ')
    .replace(/[([{]|[)\]}]|[^()[\]{}]+/g, (piece) => {
      if ('([{'.includes(piece)) return depth++ === 0 ? '(' : '';
      if (')]}'.includes(piece)) return (depth = Math.max(0, depth - 1)) === 0 ? ')' : '';
      return depth === 0 ? piece : '';
    });
}

/**
 * A tab is a mere space beside an operator, as in `x^2 +⇥1`. A sign may also start a cell, as in `9⇥-x^2`, so
 * before a sign there must be a power or a product, and the sign must stand apart or follow a single term.
 */
function hasTabBetweenCells(text: string): boolean {
  const pieces = text.split('\t').flatMap((piece) => piece.trim() || []);
  let isUnderWay = false;
  return pieces.slice(1).some((right, i) => {
    const left = pieces[i];
    isUnderWay ||= /[\^*²³]|^[-+−]/.test(left);
    if (/(?:[-+−*·×/^=:;>&(\\]|\\cdot)$/.test(left) || /^(?:[*·×/^=:;&)\\]|\+\s|[-+−]$)/.test(right))
      return false;
    return !(isUnderWay && /^[-+−]/.test(right) && (/^.\s/.test(right) || !/.[-+−]/.test(left)));
  });
}

/** Refuses a text that is several cells, as `9⇥x^2 - 4` is, which would otherwise be read as 9x² − 4. */
export function assertOneCell(text: string, advice: string): void {
  if (!/[\t,;]/.test(text)) return;
  const outer = outline(text);
  const refusal = (cause: string): PolyfactorError => new PolyfactorError('ambiguous', cause);
  if (hasTabBetweenCells(outer)) throw refusal(`a tab stands where an operator should; ${advice}`);
  const separator = /[^\s,;]\s*([,;])[\s,;]*[^\s,;]/.exec(outer)?.[1];
  if (!separator || (STATEMENT.test(text) && !/^\s*\d+\s*[,;]/.test(outer))) return;
  const decimal = /\d{1,20},\d{1,20}/.exec(outer)?.[0];
  const numbers = decimal
    ? `; if ${decimal} is one number, write it with a decimal point or with no mark`
    : '';
  throw refusal(`a ${separator === ',' ? 'comma' : 'semicolon'} divides the text; ${advice}${numbers}`);
}
