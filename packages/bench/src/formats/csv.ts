import { stringify } from 'csv-stringify/sync';
import type { Table } from './table.js';

/** Text that a spreadsheet would take for a formula, such as `-x^2 + 1`, gets an apostrophe before it. */
export function csvTable({ head, rows }: Table): string {
  return stringify([head, ...rows], { escape_formulas: true, eof: false });
}
