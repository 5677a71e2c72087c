import type { Comparison } from 'polyfactor/bench/browser';
import { fill, h, reveal } from '../page/dom.js';
import { downloadButton } from '../page/export.js';

const WIDEST_PLOT = 960;
/** Reading and drawing happen on the page's thread. */
const LARGEST_FILE_MB = 20;

/** Draws a comparison in place of whatever `parent` holds. */
export async function showComparison(parent: HTMLElement, comparison: Comparison): Promise<void> {
  const report = h('div', { class: 'report' });
  const download = downloadButton(
    'Download JSON',
    'comparison.json',
    () => `${JSON.stringify(comparison)}\n`,
  );
  const element = h('section', { class: 'card' }, h('div', { class: 'buttons' }, download), report);
  fill(parent, element);
  const { drawComparison } = await import('polyfactor/bench/browser');
  await drawComparison(comparison, report, { width: Math.min(report.clientWidth, WIDEST_PLOT) });
  for (const frame of report.querySelectorAll<HTMLElement>('.wide')) frame.tabIndex = 0;
  reveal(element);
}

export async function readComparisonFile(file: File): Promise<Comparison> {
  if (file.size > LARGEST_FILE_MB * 1e6)
    throw new Error(`it is larger than ${LARGEST_FILE_MB} MB; show it with "polyfactor compare --from"`);
  const { readComparison } = await import('polyfactor/bench/browser');
  return readComparison(await file.text());
}
