import type { Comparison } from './comparison.js';
import { NODE_HOST } from './node-host.js';
import type { CompareOptions } from './options.js';
import { runComparison } from './run.js';
import { digestOf, shareOf } from './shards.js';

export type { CompareInput, CompareOptions } from './options.js';

/**
 * Times contenders side by side, counts their work, and checks their answers against each other.
 *
 * @example
 * compare({
 *   factorizer: createFactorizer(),
 *   inputs: drawFamily('random-product', { sweep: { parameter: 'bits', values: [75, 150] } }),
 *   grid: { lifter: ['quadratic', 'wang-linear'] },
 * });
 */
export function compare(options: CompareOptions): Comparison {
  const { inputs, shard } = options;
  const comparison = runComparison(NODE_HOST, { ...options, inputs: shareOf(inputs, shard) });
  return { ...comparison, shard, digest: shard && digestOf(inputs) };
}
