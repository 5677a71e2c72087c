import Grid from 'cli-table3';
import { type Table, textOf } from './table.js';

/** A file's text must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

function drawGrid({ head, rows, labels }: Table): string {
  const grid = new Grid({
    head: head.map(printable),
    colAligns: head.map((_, column) => (column < labels ? 'left' : 'right')),
    style: { head: [], border: [], compact: true },
  });
  for (const row of rows) grid.push(row.map((cell) => printable(textOf(cell))));
  return grid.toString();
}

export function terminalTable(table: Table): string {
  const { title, notes = [] } = table;
  return [
    ...(title ? [printable(title)] : []),
    ...(table.rows.length > 0 ? [drawGrid(table)] : []),
    ...notes.map(printable),
  ].join('\n');
}
