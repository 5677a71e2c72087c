import { PolyfactorError } from '@polyfactor/core';
import { formatTables, type TableFormat } from './formats/index.js';
import type { BenchReport } from './report.js';
import { conditionsOf, tableOf } from './report-tables.js';

/** The report as text for a terminal: a table and a summary for each suite, then the conditions. */
export function formatReport(report: BenchReport): string {
  return `${formatTables(report.suites.map(tableOf), 'table')}\n\n${conditionsOf(report).join('\n')}`;
}

/** The report in any format. The plotting library is loaded only for `html`, which is why this is asynchronous. */
export async function renderReport(
  report: BenchReport,
  format: TableFormat | 'json' | 'html',
): Promise<string> {
  if (format === 'table') return formatReport(report);
  if (format === 'json') return JSON.stringify(report);
  if (format === 'html') return (await import('./report-page.js')).reportPage(report);
  if (format === 'csv' || format === 'latex') return formatTables(report.suites.map(tableOf), format);
  throw new PolyfactorError(
    'syntax',
    `unknown format "${String(format)}"; choose from table, json, csv, latex, html`,
  );
}
