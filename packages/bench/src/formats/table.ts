/** Text, a whole number to show in full, or nothing. */
export type Cell = string | number | undefined;

/** A table in no particular format. */
export interface Table {
  readonly title?: string;
  readonly head: readonly string[];
  readonly rows: readonly (readonly Cell[])[];
  /** This many columns name the rows, and are set flush left. The rest hold figures. */
  readonly labels: number;
  readonly notes?: readonly string[];
}

/** Three significant digits, or the whole number if that has more. */
export function figure(value: number | undefined): string {
  if (value === undefined) return '';
  return value >= 99.95 ? value.toFixed(0) : value.toPrecision(3);
}

export function textOf(cell: Cell): string {
  return String(cell ?? '');
}
