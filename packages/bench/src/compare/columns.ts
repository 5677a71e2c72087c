import { WORK_COLUMNS } from '../work/work.js';

/** The first columns of the flat table, which name a row. */
export const LABEL_COLUMNS = ['input', 'over', 'size', 'contender', 'status', 'remark', 'disagreement'];

export const TIME_COLUMNS = ['median ms', 'q1 ms', 'q3 ms'];

export const VERDICT_COLUMNS = [
  'verdict',
  ...['ratio', 'differing ratio'].flatMap((name) => [name, `${name} low`, `${name} high`]),
  'differing stages',
  'rounds',
  'busy',
  'series',
  'time exponent',
  'word products exponent',
];

/** The columns that every flat table has. */
export const FIXED_COLUMNS: readonly string[] = [
  ...LABEL_COLUMNS,
  ...TIME_COLUMNS,
  ...VERDICT_COLUMNS,
  ...WORK_COLUMNS.map(([, name]) => name),
];
