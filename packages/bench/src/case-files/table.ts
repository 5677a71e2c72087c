import { PolyfactorError } from '@polyfactor/core';
import { CsvError } from 'csv-parse/sync';
import { assertOneCell, polynomialIn } from './cells.js';
import { cellsOf, type Header } from './header.js';
import { type Key, keysOf } from './keys.js';
import { mayHoldQuestion } from './questions.js';
import type { NamedValue } from './values.js';

/** The columns of a table, by which its rows are read. */
export class Table {
  private readonly keys: readonly (Key | undefined)[];
  /** Unnamed columns at the right are not counted. */
  private readonly width: number;

  constructor(readonly header: Header) {
    this.keys = keysOf(header.names);
    this.width = header.names.findLastIndex(Boolean) + 1;
    if (!this.keys.includes('poly')) {
      const names = header.names.filter(Boolean).map((name) => JSON.stringify(name));
      throw new PolyfactorError(
        'syntax',
        `none of the columns ${names.join(', ')} is called "poly" or "polynomial"`,
      );
    }
  }

  /** The names of the columns that are not read. */
  get ignored(): string[] {
    return this.header.names.filter((name, i) => name && !this.keys[i] && !mayHoldQuestion(name));
  }

  /** Whether the text ends inside quotes, so that the row goes on in the next line. */
  isOpen(text: string): boolean {
    const cells = text.includes('"') && cellsOf(text, this.header.separator);
    return cells instanceof CsvError && cells.code === 'CSV_QUOTE_NOT_CLOSED';
  }

  /** One value for each column. */
  valuesOf(row: string): NamedValue[] {
    const cells = cellsOf(row, this.header.separator);
    if (cells instanceof CsvError) {
      const lines = row.split('\n').length;
      const extent = lines > 1 ? `, and takes in ${lines} lines` : '';
      throw new PolyfactorError('syntax', `a quote is not closed at the end of a cell${extent}`);
    }
    if (cells.slice(this.width).some(Boolean)) {
      const advice = `put quotes round a cell that holds ${JSON.stringify(this.header.separator)}`;
      throw new PolyfactorError('ambiguous', `the row has more cells than the header has names; ${advice}`);
    }
    return this.header.names.map((name, i) => ({ name, key: this.keys[i], value: cells[i] || undefined }));
  }
}

/** The values of a row, with its polynomial checked for what spreadsheets do to cells. */
export function checked(values: readonly NamedValue[]): NamedValue[] {
  return values.map((given) => {
    if (given.key !== 'poly' || typeof given.value !== 'string') return given;
    const value = polynomialIn(given.value);
    assertOneCell(value, 'a cell holds one polynomial');
    return { ...given, value };
  });
}
