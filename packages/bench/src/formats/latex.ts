import { type Cell, type Table, textOf } from './table.js';

const COMMANDS: Readonly<Record<string, string>> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': "''",
  // After the end of a row, these two would be read as its options.
  '[': '{[}',
  '*': '{*}',
  '–': '--',
  '−': '$-$',
  '…': '\\ldots{}',
};

function escape(cell: Cell): string {
  return textOf(cell)
    .replace(/\p{Cc}/gu, ' ')
    .replace(/[\\^~<>|"[*–−…&%$#_{}]/g, (character) => COMMANDS[character] ?? `\\${character}`);
}

/** A floating table that needs no package. */
export function latexTable({ title, head, rows, labels, notes = [] }: Table): string {
  const line = (cells: readonly Cell[]): string => `    ${cells.map(escape).join(' & ')} \\\\`;
  return [
    '\\begin{table}',
    '  \\centering',
    ...(title ? [`  \\caption{${escape(title)}}`] : []),
    `  \\begin{tabular}{${head.map((_, column) => (column < labels ? 'l' : 'r')).join('')}}`,
    '    \\hline',
    line(head),
    '    \\hline',
    ...rows.map(line),
    '    \\hline',
    '  \\end{tabular}',
    ...notes.map((note) => `  \\par{\\footnotesize ${escape(note)}}`),
    '\\end{table}',
  ].join('\n');
}
