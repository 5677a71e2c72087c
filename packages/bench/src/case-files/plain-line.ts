import { PolyfactorError } from '@polyfactor/core';
import { assertOneCell, FORMULA_ERROR, polynomialIn } from './cells.js';
import { cellsOf, headerOf, isHeading } from './header.js';
import type { Question } from './values.js';

const NAME_THE_COLUMNS = 'if this is a row of a table, name the columns in a first row, as in "id,poly,over"';
/** A word with a capital, a script with no letter case, or a long word after another. */
const PROSE = /^[\s"]*\p{Lu}\p{Ll}{3,}(?![\w([])|\p{Lo}|\b[a-z]{2,} [a-z]{8}/u;
/** A cell in quotes, or marked as text or as a formula, among empty cells. */
const MARKED_CELL = /^[\s,;]*("[^"]*(?:""[^"]*)*"|['=].*?)[\s,;]*$/;
/** One semicolon ends a statement, and `\,` is a space of LaTeX. */
const EMPTY_CELLS = /^\s*[,;]+|(?<![\\,;])(?:,+|;;+)\s*$/g;

/**
 * A line of a file with no header. It may still be a spreadsheet's only column, in quotes or beside empty ones.
 * @param isOpening whether it stands where a title could
 */
export function plainQuestion(text: string, isOpening: boolean): Question {
  if (/\p{L}{4}/u.test(text) && headerOf(text)?.hasPoly)
    throw new PolyfactorError(
      'ambiguous',
      'this looks like a header, but the lines above were read as cases',
    );
  if (isOpening && isHeading(text) && PROSE.test(text))
    throw new PolyfactorError('ambiguous', 'this looks like a title; put # before it');
  const marked = MARKED_CELL.exec(text)?.[1];
  const cells = marked === undefined ? undefined : cellsOf(marked, undefined);
  const cell = Array.isArray(cells) ? cells[0] : text.replace(EMPTY_CELLS, '');
  const poly = Array.isArray(cells) || FORMULA_ERROR.test(cell) ? polynomialIn(cell) : cell;
  assertOneCell(poly, NAME_THE_COLUMNS);
  return { poly, options: {} };
}
