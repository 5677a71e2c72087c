import * as Plot from '@observablehq/plot';
import { Page } from './formats/page.js';
import { PLOT, rowPlotSize } from './formats/plot-size.js';
import type { BenchReport, SuiteReport } from './report.js';
import { conditionsOf, tableOf } from './report-tables.js';

const VERDICTS = ['faster than every peer', 'slower than the fastest peer'];

/** Each ratio as a stroke from 1 on a logarithmic axis, so that wins and losses show alike. */
function ratioPlot({ cases }: SuiteReport, document: Document): Element | undefined {
  const points = cases.flatMap(({ id, line, ratio }) =>
    ratio === undefined ? [] : [{ label: `${line}. ${id}`, ratio, verdict: VERDICTS[Number(ratio > 1)] }],
  );
  if (points.length === 0) return undefined;
  const [labels, ratios] = [points.map(({ label }) => label), points.map(({ ratio }) => ratio)];
  return Plot.plot({
    ...PLOT,
    ...rowPlotSize(labels),
    document,
    x: {
      type: 'log',
      domain: [Math.min(0.1, ...ratios), Math.max(10, ...ratios)],
      grid: true,
      ticks: 4,
      tickFormat: '~g',
      label: "polyfactor's time over the fastest peer's",
    },
    y: { domain: labels, label: null },
    color: { legend: true, domain: VERDICTS, range: ['#2166ac', '#b2182b'] },
    marks: [
      Plot.ruleX([1]),
      Plot.ruleY(points, { y: 'label', x1: 1, x2: 'ratio', stroke: 'verdict', strokeWidth: 2 }),
      Plot.dot(points, { y: 'label', x: 'ratio', fill: 'verdict', r: 4 }),
    ],
  });
}

/** One page with a plot of the ratios and a table for each suite. */
export function reportPage(report: BenchReport): string {
  const page = new Page('polyfactor benchmark');
  for (const line of conditionsOf(report)) page.add('p', line);
  for (const suite of report.suites) {
    page.add('h2', suite.name);
    const plot = ratioPlot(suite, page.document);
    if (plot) page.document.body.append(plot);
    page.addTable({ ...tableOf(suite), title: undefined });
  }
  return page.toString();
}
