// Finds the header of a table among the first lines of a file.
import { CsvError, parse } from 'csv-parse/sync';
import { unmarked } from './cells.js';
import { isJson } from './json-line.js';
import { keyOf, mentionsPoly, misspelt, standInOf } from './keys.js';

const SEPARATORS = ['\t', ',', ';', '|'];
const LONGEST_HEADER = 10_000;

/** A line that may name the columns. */
export interface Header {
  /** A table of one column has none. */
  readonly separator?: string;
  readonly names: readonly string[];
  /** How many of the names are ours. */
  readonly score: number;
  readonly hasPoly: boolean;
}

/** The cells of one row. Within one line, a quote in the middle of a cell is an ordinary character. */
export function cellsOf(row: string, separator: string | undefined): string[] | CsvError {
  try {
    const options = { delimiter: separator ?? '\0', trim: true, relax_quotes: !row.includes('\n') };
    const [cells = []] = parse(row, { ...options, record_delimiter: '\n', relax_column_count: true });
    return cells.map(unmarked);
  } catch (error) {
    if (error instanceof CsvError) return error;
    throw error;
  }
}

/** A word, or words, with no arithmetic. */
export function isHeading(text: string): boolean {
  return !/[=+^*·−²³\\]|^-|-\s*\d+$|-\s*[a-z]\b|^\w+[([]\w+,/.test(text) && /\p{L}/u.test(text);
}

/** Whether a cell is surely mathematics, as `x^2 - 1` is and the title `Factors of x^n - 1` is not. */
export function isFormula(cell: string): boolean {
  if (/(?<![\\\p{L}])\p{L}{2,}:? +\p{L}{2,} |^\p{Lu}\p{Ll}{3,}:? +\p{L}/u.test(cell)) return false;
  return /[\w)}]\s*(?:[\^²³]|\*\s*[\w(*])|(?<![\p{L}:])[a-z]\d*\)?\s*[-+−]\s*[\w(]|[-+−]\s*\d*[a-z]$/u.test(
    cell,
  );
}

/** As the cells of `f⇥+⇥1` and of `Poly(x, x)` are. */
function isPartOfFormula(cell: string): boolean {
  return isFormula(cell) || /^[-+*/^=]|[+*/^=]$|\([^)]*$/.test(cell);
}

function headerBy(line: string, separator: string | undefined): Header | undefined {
  const names = cellsOf(line, separator);
  if (names instanceof CsvError || (separator && names.length < 2) || names.some(isPartOfFormula))
    return undefined;
  const filled = names.filter(Boolean);
  const keys = filled.filter(isHeading).map((name) => {
    if (filled.length > 1) return keyOf(name) ?? standInOf(name) ?? keyOf(misspelt(name) ?? '');
    // Alone on its line, `f` is a polynomial, and `n poly` may be two columns.
    return /^\p{L}{4,}$/u.test(name) ? (keyOf(name) ?? standInOf(name)) : undefined;
  });
  const score = keys.filter(Boolean).length;
  return score > 0 ? { separator, names, score, hasPoly: keys.includes('poly') } : undefined;
}

/** The line as a header, by the separator that brings out most of our names. */
export function headerOf(line: string, declared?: string): Header | undefined {
  if (line.length > LONGEST_HEADER || isJson(line) || !/\p{L}/u.test(line)) return undefined;
  const separators = (declared ? [declared] : SEPARATORS).filter((separator) => line.includes(separator));
  if (separators.length === 0 && !/^\W*\p{L}+\W*$/u.test(line)) return undefined;
  const headers = [...separators, undefined].flatMap((separator) => headerBy(line, separator) ?? []);
  return headers.sort((a, b) => b.score - a.score || b.names.length - a.names.length).at(0);
}

/** Whether a line seems to name columns with spaces between, as `id poly` does. */
export function isSpacedHeader(line: string): boolean {
  return !isJson(line) && isHeading(line) && /^[^(]*\S\s+\S/.test(line) && mentionsPoly(line);
}
