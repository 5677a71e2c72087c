/** What all plots share. */
export const PLOT = { width: 960, style: { fontSize: '12px' } } as const;
const ROW_HEIGHT = 24;
const PIXELS_PER_CHARACTER = 7.2;

/** The size of a plot with a row for each label. */
export function rowPlotSize(
  labels: readonly string[],
  rowHeight: number = ROW_HEIGHT,
): {
  height: number;
  marginLeft: number;
  marginBottom: number;
} {
  const longest = Math.max(...labels.map(({ length }) => length));
  return {
    height: 50 + rowHeight * labels.length,
    marginLeft: Math.min(0.65 * PLOT.width, 20 + PIXELS_PER_CHARACTER * longest),
    marginBottom: 36,
  };
}
