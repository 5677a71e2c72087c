/** What all plots share. */
export const PLOT = { width: 960, style: { fontSize: '12px' } } as const;
/** Below this width, nothing stands beside a plot. */
export const NARROW = 640;
const ROW_HEIGHT = 24;
const PIXELS_PER_CHARACTER = 7.2;

/** The size of a plot with a row for each label. */
export function rowPlotSize(
  labels: readonly string[],
  width: number = PLOT.width,
  rowHeight: number = ROW_HEIGHT,
): {
  height: number;
  marginLeft: number;
  marginBottom: number;
} {
  const longest = Math.max(...labels.map(({ length }) => length));
  return {
    height: 50 + rowHeight * labels.length,
    marginLeft: Math.min(0.65 * width, 20 + PIXELS_PER_CHARACTER * longest),
    marginBottom: 36,
  };
}
