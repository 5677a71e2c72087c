import { csvTable } from './csv.js';
import { latexTable } from './latex.js';
import type { Table } from './table.js';
import { terminalTable } from './terminal.js';

export type TableFormat = 'table' | 'csv' | 'latex';

const WRITERS: Readonly<Record<TableFormat, (table: Table) => string>> = {
  table: terminalTable,
  csv: csvTable,
  latex: latexTable,
};

/** The tables one after another, with a blank line between them. */
export function formatTables(tables: readonly Table[], format: TableFormat): string {
  return tables.map(WRITERS[format]).join('\n\n');
}
