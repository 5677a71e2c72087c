import { PolyfactorError } from '@polyfactor/core';
import { formatTables } from '../formats/index.js';
import type { Comparison } from './comparison.js';
import { withVerdicts } from './entries.js';
import { flatTableOf } from './flat-table.js';
import { conclusionOf } from './remarks.js';
import { summarize } from './summary.js';
import { detailTables, summaryTables, timeTable } from './tables.js';

export type ComparisonFormat = 'table' | 'json' | 'csv' | 'latex' | 'html';

/** A comparison as text. The plotting library is loaded only for `html`, which is why this is asynchronous. */
export async function formatComparison(
  comparison: Comparison,
  format: ComparisonFormat = 'table',
): Promise<string> {
  if (format === 'json') return JSON.stringify(comparison);
  const judged = withVerdicts(comparison);
  const summary = summarize(judged);
  if (format === 'html') return (await import('./html.js')).comparisonPage(judged, summary);
  if (format === 'csv') return formatTables([flatTableOf(judged, summary)], format);
  if (format === 'table' || format === 'latex') {
    const times = timeTable(judged);
    const conclusion = judged.contenders.length > 1 ? conclusionOf(judged, summary) : [];
    const first = { ...times, notes: [...conclusion, ...(times.notes ?? [])] };
    return formatTables([first, ...summaryTables(summary), ...detailTables(judged)], format);
  }
  throw new PolyfactorError(
    'syntax',
    `unknown format "${String(format)}"; choose from table, json, csv, latex, html`,
  );
}
