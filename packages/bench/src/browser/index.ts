/**
 * The comparisons of `polyfactor/bench`, for a page and its workers. Both read each other's JSON.
 * @module polyfactor/bench/browser
 */
import { type Comparison, readComparison } from '../compare/comparison.js';
import type { CompareOptions } from '../compare/options.js';
import { runComparison } from '../compare/run.js';
import { browserHost } from './host.js';

export { drawFamily, FAMILIES } from '../families/index.js';
export type { CompareInput } from '../compare/options.js';
export { type CompareOptions, type Comparison, readComparison };

/**
 * Times contenders side by side, as in Node, with calls batched to suit the browser's coarse clock. It blocks, and
 * cannot stop a plugin that ignores its deadline, so call it in a worker that the page can terminate.
 */
export function compare(options: Omit<CompareOptions, 'shard'>): Comparison {
  return runComparison(browserHost(), options);
}

/**
 * Appends the conclusion, plots and tables of the `html` format to an element, for the page to style. It loads the
 * plotting library, which is why it is asynchronous.
 * @param options `width` is that of the plots in pixels, by default 960
 */
export async function drawComparison(
  comparison: Comparison,
  parent: Element,
  options: { readonly width?: number } = {},
): Promise<void> {
  (await import('./draw.js')).draw(comparison, parent, options.width);
}
