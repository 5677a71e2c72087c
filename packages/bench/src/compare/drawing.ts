import { NARROW } from '../formats/plot-size.js';
import type { Sheet } from '../formats/sheet.js';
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

function addConclusion(sheet: Sheet, comparison: Comparison, summary: Summary): void {
  const [headline, ...sentences] = conclusionOf(comparison, summary);
  sheet.add('h2', headline).className = 'conclusion';
  for (const sentence of sentences) sheet.add('p', sentence).className = 'finding';
  if (summary.overall.length > 1 && summary.overall.some(({ leads }) => leads)) {
    sheet.add('div').append(conclusionPlot(comparison, summary, sheet));
    const several =
      'A dot is one input. The upright stroke is the geometric mean, and the line its 95% interval.';
    sheet.add('p', comparison.inputs.length > 1 ? several : 'A line is a 95% interval.');
  }
  for (const warning of warningsOf(comparison)) sheet.add('p', warning).className = 'warning';
}

function addScaling(sheet: Sheet, { inputs, contenders }: Comparison): void {
  const labels = contenders.map(({ label }) => label);
  const sweeps = sweepsOf(inputs.filter(({ results }) => results.some(timedOf)));
  if (sweeps.size > 0) sheet.add('h2', 'Scaling');
  for (const [series, sweep] of sweeps) {
    sheet.add('h3', series);
    const timed = sweep.flatMap(({ results }) => results.flatMap((result) => timedOf(result) ?? []));
    const costs = COSTS.filter(({ cost }) => timed.some(cost));
    const row = sheet.add('div');
    row.className = 'beside';
    const width = sheet.width < NARROW ? sheet.width : sheet.width / costs.length;
    for (const cost of costs)
      row.append(scalingPlot(sweep, labels, cost, { document: sheet.document, width }));
  }
}

function addStages(sheet: Sheet, comparison: Comparison): void {
  const entries = entriesOf(comparison);
  const stages = mainStages(entries);
  const inputs = comparison.inputs.filter(({ results }) => results.some(timedOf));
  if (inputs.length > 0) sheet.add('h2', 'Stages');
  for (const input of inputs) {
    sheet.add('h3', input.id);
    sheet.add('div').append(
      stagePlot(
        entries.filter((entry) => entry.input === input),
        stages,
        sheet,
      ),
    );
  }
}

/** Goes from the conclusion down to the details. */
export function addComparison(sheet: Sheet, comparison: Comparison, summary: Summary): void {
  addConclusion(sheet, comparison, summary);
  addScaling(sheet, comparison);
  for (const table of [...summaryTables(summary), timeTable(comparison), ...detailTables(comparison)])
    sheet.addTable(table);
  addStages(sheet, comparison);
}
