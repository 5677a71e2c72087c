import { PolyfactorError } from '@polyfactor/core';
import { formatTables } from '../formats/index.js';
import type { Comparison } from './comparison.js';
import { flatTableOf, tablesOf } from './tables.js';

export type ComparisonFormat = 'table' | 'json' | 'csv' | 'latex' | 'html';

/** A comparison as text. The plotting library is loaded only for `html`, which is why this is asynchronous. */
export async function formatComparison(
  comparison: Comparison,
  format: ComparisonFormat = 'table',
): Promise<string> {
  if (format === 'json') return JSON.stringify(comparison);
  if (format === 'html') return (await import('./html.js')).comparisonPage(comparison);
  if (format === 'csv') return formatTables([flatTableOf(comparison)], format);
  if (format === 'table' || format === 'latex') return formatTables(tablesOf(comparison), format);
  throw new PolyfactorError(
    'syntax',
    `unknown format "${String(format)}"; choose from table, json, csv, latex, html`,
  );
}
