import * as Plot from '@observablehq/plot';
import { Page, PLOT, rowPlotSize } from '../formats/page.js';
import type { Comparison } from './comparison.js';
import { entriesOf, type Entry, mainStages, tablesOf } from './tables.js';

/** Time against size on logarithmic axes, so that a slope is an exponent of growth. */
function scalingPlot(entries: readonly Entry[], labels: readonly string[], document: Document): Element {
  const points = entries.flatMap(({ input: { size }, label, timed }) =>
    timed ? [{ size, label, ms: timed.medianMs, low: timed.spreadMs[0], high: timed.spreadMs[1] }] : [],
  );
  const sizes = [...new Set(points.map(({ size }) => Number(size)))];
  const channels = { x: 'size', y: 'ms', stroke: 'label' };
  return Plot.plot({
    document,
    ...PLOT,
    marginLeft: 60,
    marginBottom: 40,
    inset: 12,
    grid: true,
    x: { type: sizes.includes(0) ? 'linear' : 'log', ticks: sizes, tickFormat: String, label: 'size' },
    y: { type: 'log', label: 'median ms, with quartiles', ticks: 6, tickFormat: '~g' },
    color: { legend: true, domain: labels },
    marks: [
      Plot.line(points, Plot.groupX({ y: 'median' }, channels)),
      Plot.ruleX(points, { x: 'size', y1: 'low', y2: 'high', stroke: 'label', strokeWidth: 2 }),
      Plot.dot(points, { x: 'size', y: 'ms', fill: 'label' }),
    ],
  });
}

function stagePlot(
  entries: readonly Entry[],
  stages: ReturnType<typeof mainStages>,
  document: Document,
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
    ...rowPlotSize(labels),
    x: { grid: true, label: 'ms' },
    y: { domain: labels, label: null },
    color: { legend: true, domain: stages.names, scheme: 'tableau10' },
    marks: [
      Plot.barX(bars, { x: 'ms', y: 'label', fill: 'stage' }),
      Plot.text(misses, { y: 'label', text: 'status', frameAnchor: 'left', dx: 6 }),
    ],
  });
}

/** One page with scaling plots, the time by stage on each input, and the tables. */
export function comparisonPage(comparison: Comparison): string {
  const page = new Page('polyfactor comparison');
  const { document } = page;
  const entries = entriesOf(comparison);
  const labels = comparison.contenders.map(({ label }) => label);
  const [times, ...details] = tablesOf(comparison);

  const swept = entries.filter(({ input, timed }) => input.size !== undefined && timed);
  if (swept.length > 0) page.add('h2', 'Scaling');
  for (const series of new Set(swept.map(({ input }) => input.series))) {
    page.add('h3', series);
    document.body.append(
      scalingPlot(
        swept.filter(({ input }) => input.series === series),
        labels,
        document,
      ),
    );
  }
  page.addTable(times);
  page.add('h2', 'Stages');
  const stages = mainStages(entries);
  for (const input of comparison.inputs.filter(({ results }) =>
    results.some(({ status }) => status === 'timed'),
  )) {
    page.add('h3', input.id);
    document.body.append(
      stagePlot(
        entries.filter((entry) => entry.input === input),
        stages,
        document,
      ),
    );
  }
  for (const table of details) page.addTable(table);
  return page.toString();
}
