import * as Plot from '@observablehq/plot';
import { NARROW, PLOT, rowPlotSize } from '../formats/plot-size.js';
import type { Sheet } from '../formats/sheet.js';
import type { ComparedInput, Comparison } from './comparison.js';
import { entriesOf, type Entry, type mainStages } from './entries.js';
import { estimateText } from './remarks.js';
import { type Cost, curveOf, type Summary } from './summary.js';

type Canvas = Pick<Sheet, 'document' | 'width'>;

const VERDICT_COLOURS = { domain: ['best', 'tied', 'slower'], range: ['#1b7f5c', '#7a8ba0', '#c8501e'] };
const ROW_HEIGHT = 40;
/** Room on the right for a ratio and its interval. */
const FIGURES_WIDTH = 150;
const RATIO_TICKS = [0.5, 0.8, 0.9, 1, 1.1, 1.2, 1.5, 2, 3, 5, 10, 20, 50, 100, 1000, 10000];

/** Round ratios within a logarithmic axis, no closer to each other or to 1 than one part in `most` of it. */
function ratioTicks([low, high]: readonly number[], most: number): number[] {
  const isClear = (a: number, b: number): boolean => Math.abs(Math.log(a / b)) > Math.log(high / low) / most;
  return RATIO_TICKS.filter((tick) => tick >= low && tick <= high).reduce(
    (ticks, tick) => (ticks.every((other) => isClear(tick, other)) ? [...ticks, tick] : ticks),
    [1],
  );
}

/** A row for each contender: its time over the leader's with the interval, and a dot for each input. */
export function conclusionPlot(
  comparison: Comparison,
  { overall }: Summary,
  { document, width }: Canvas,
): Element {
  const leader = overall.findIndex(({ leads }) => leads);
  const dots = entriesOf(comparison).flatMap(({ input, timed }, k) => {
    const base = input.results[leader];
    if (!timed?.ratio || base.status !== 'timed') return [];
    const ratio = comparison.inputs.length === 1 ? timed.ratio.value : timed.medianMs / base.medianMs;
    return { row: k % overall.length, ratio, verdict: timed.verdict };
  });
  const rows = overall.map(({ ratio, leads }, row) => {
    const [low, high] = (leads ? undefined : ratio?.interval) ?? [];
    return { row, ratio: ratio?.value, low, high, text: leads ? '1' : estimateText(ratio) || 'no time' };
  });
  const hasFigures = width >= NARROW;
  // An interval from a few inputs can be vast, so it is cut off rather than let squeeze the rest.
  const ratios = dots.map(({ ratio }) => ratio);
  const [least, most] = [Math.min(1, ...ratios), Math.max(1, ...ratios)];
  const domain = [
    Math.max(least / 1.5, Math.min(0.9, least, ...rows.map(({ low = 1 }) => low))),
    Math.min(most * 1.5, Math.max(1.2, most, ...rows.map(({ high = 1 }) => high))),
  ];
  return Plot.plot({
    document,
    ...PLOT,
    width,
    ...rowPlotSize(
      overall.map(({ label }) => label),
      width,
      ROW_HEIGHT,
    ),
    marginRight: hasFigures ? FIGURES_WIDTH : undefined,
    x: {
      type: 'log',
      domain,
      clamp: true,
      inset: 14,
      grid: true,
      ticks: ratioTicks(domain, hasFigures ? 20 : 6),
      tickFormat: String,
      label: `time over that of ${overall[leader].label}`,
    },
    y: {
      type: 'band',
      domain: [...overall.keys()],
      tickFormat: (row: number) => overall[row].label,
      tickSize: 0,
      label: null,
    },
    color: { legend: true, ...VERDICT_COLOURS },
    marks: [
      Plot.ruleX([1], { stroke: '#888' }),
      Plot.ruleY(rows, { y: 'row', x1: 'low', x2: 'high', strokeWidth: 2 }),
      Plot.dot(dots, {
        x: 'ratio',
        y: 'row',
        fill: 'verdict',
        r: 5.5,
        fillOpacity: 0.8,
        stroke: 'white',
        strokeWidth: 0.7,
      }),
      comparison.inputs.length > 1
        ? Plot.tickX(rows, { x: 'ratio', y: 'row', strokeWidth: 2.5, inset: 7 })
        : null,
      hasFigures
        ? Plot.text(rows, { y: 'row', text: 'text', frameAnchor: 'right', textAnchor: 'start', dx: 12 })
        : null,
    ],
  });
}

/** A cost against size on logarithmic axes, so that a slope is an exponent of growth. */
export function scalingPlot(
  sweep: readonly ComparedInput[],
  labels: readonly string[],
  { cost, name }: { cost: Cost; name: string },
  { document, width }: Canvas,
): Element {
  const lines = labels.flatMap((label, i) =>
    curveOf(sweep, i, cost).map(([size, y]) => ({ size, y, label })),
  );
  const dots = sweep.flatMap(({ size, results }) =>
    results.flatMap((result, i) => {
      const y = result.status === 'timed' && cost(result);
      return y ? { size, y, label: labels[i] } : [];
    }),
  );
  const sizes = [...new Set(dots.map(({ size }) => Number(size)))];
  return Plot.plot({
    document,
    ...PLOT,
    width,
    height: 340,
    marginLeft: 56,
    marginTop: 28,
    marginBottom: 40,
    inset: 12,
    grid: true,
    x: { type: sizes.includes(0) ? 'linear' : 'log', ticks: sizes, tickFormat: String, label: 'size' },
    y: { type: 'log', label: name, ticks: 6, tickFormat: dots.some(({ y }) => y >= 1000) ? '~s' : '~g' },
    color: { legend: true, domain: labels },
    marks: [
      Plot.line(lines, { x: 'size', y: 'y', stroke: 'label' }),
      Plot.dot(dots, { x: 'size', y: 'y', fill: 'label' }),
    ],
  });
}

export function stagePlot(
  entries: readonly Entry[],
  stages: ReturnType<typeof mainStages>,
  { document, width }: Canvas,
): Element {
  const labels = entries.map(({ label }) => label);
  const bars = entries.flatMap(({ label, timed }) =>
    timed ? stages.of(timed).map((ms, i) => ({ label, ms, stage: stages.names[i] })) : [],
  );
  const misses = entries
    .filter(({ timed }) => !timed)
    .map(({ label, result }) => ({ label, status: result.status }));
  return Plot.plot({
    document,
    ...PLOT,
    width,
    ...rowPlotSize(labels, width),
    x: { grid: true, label: 'ms' },
    y: { domain: labels, label: null },
    color: { legend: true, domain: stages.names, scheme: 'tableau10' },
    marks: [
      Plot.barX(bars, { x: 'ms', y: 'label', fill: 'stage' }),
      Plot.text(misses, { y: 'label', text: 'status', frameAnchor: 'left', dx: 6 }),
    ],
  });
}
