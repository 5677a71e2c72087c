import { Page } from '../formats/page.js';
import { PLOT } from '../formats/plot-size.js';
import type { Comparison } from './comparison.js';
import { entriesOf, mainStages, timedOf } from './entries.js';
import { conclusionPlot, scalingPlot, stagePlot } from './plots.js';
import { conclusionOf, warningsOf } from './remarks.js';
import { type Summary, sweepsOf, TIME, WORD_PRODUCTS } from './summary.js';
import { detailTables, summaryTables, timeTable } from './tables.js';

const COSTS = [
  { cost: TIME, name: 'median ms' },
  { cost: WORD_PRODUCTS, name: 'word products' },
];

function addConclusion(page: Page, comparison: Comparison, summary: Summary): void {
  const [headline, ...sentences] = conclusionOf(comparison, summary);
  page.add('h2', headline).className = 'conclusion';
  for (const sentence of sentences) page.add('p', sentence).className = 'finding';
  if (summary.overall.length > 1 && summary.overall.some(({ leads }) => leads)) {
    page.add('div').append(conclusionPlot(comparison, summary, page.document));
    const several =
      'A dot is one input. The upright stroke is the geometric mean, and the line its 95% interval.';
    page.add('p', comparison.inputs.length > 1 ? several : 'A line is a 95% interval.');
  }
  for (const warning of warningsOf(comparison)) page.add('p', warning).className = 'warning';
}

function addScaling(page: Page, { inputs, contenders }: Comparison): void {
  const labels = contenders.map(({ label }) => label);
  const sweeps = sweepsOf(inputs.filter(({ results }) => results.some(timedOf)));
  if (sweeps.size > 0) page.add('h2', 'Scaling');
  for (const [series, sweep] of sweeps) {
    page.add('h3', series);
    const timed = sweep.flatMap(({ results }) => results.flatMap((result) => timedOf(result) ?? []));
    const costs = COSTS.filter(({ cost }) => timed.some(cost));
    const row = page.add('div');
    row.className = 'beside';
    for (const cost of costs)
      row.append(scalingPlot(sweep, labels, { ...cost, width: PLOT.width / costs.length }, page.document));
  }
}

function addStages(page: Page, comparison: Comparison): void {
  const entries = entriesOf(comparison);
  const stages = mainStages(entries);
  const inputs = comparison.inputs.filter(({ results }) => results.some(timedOf));
  if (inputs.length > 0) page.add('h2', 'Stages');
  for (const input of inputs) {
    page.add('h3', input.id);
    page.add('div').append(
      stagePlot(
        entries.filter((entry) => entry.input === input),
        stages,
        page.document,
      ),
    );
  }
}

/** One page that goes from the conclusion down to the details. */
export function comparisonPage(comparison: Comparison, summary: Summary): string {
  const page = new Page('polyfactor comparison');
  addConclusion(page, comparison, summary);
  addScaling(page, comparison);
  for (const table of [...summaryTables(summary), timeTable(comparison), ...detailTables(comparison)])
    page.addTable(table);
  addStages(page, comparison);
  return page.toString();
}
