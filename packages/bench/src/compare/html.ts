import { Page } from '../formats/page.js';
import type { Comparison } from './comparison.js';
import { addComparison } from './drawing.js';
import type { Summary } from './summary.js';

export function comparisonPage(comparison: Comparison, summary: Summary): string {
  const page = new Page('polyfactor comparison');
  addComparison(page, comparison, summary);
  return page.toString();
}
