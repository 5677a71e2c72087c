import type { Comparison } from '../compare/comparison.js';
import { addComparison } from '../compare/drawing.js';
import { withVerdicts } from '../compare/entries.js';
import { summarize } from '../compare/summary.js';
import { Sheet } from '../formats/sheet.js';

export function draw(comparison: Comparison, parent: Element, width?: number): void {
  const judged = withVerdicts(comparison);
  addComparison(new Sheet(parent, width), judged, summarize(judged));
}
