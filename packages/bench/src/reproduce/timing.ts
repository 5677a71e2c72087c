import { compare, type CompareInput } from '../compare/compare.js';
import type { Contender } from '../compare/contenders.js';
import type { Measurement } from '../compare/comparison.js';
import { createFactorizer } from './factorizer.js';
import type { Settings } from './experiment.js';

/** For each input, each contender's measurement, or `undefined` where it ran out of time. */
export function race(
  inputs: readonly CompareInput[],
  contenders: readonly Contender[],
  { seed, quick }: Settings,
  timeoutMs?: number,
): (Measurement | undefined)[][] {
  const protocol = quick ? { repetitions: 1, warmUpMs: 0 } : { repetitions: 5, warmUpMs: 300 };
  const comparison = compare({
    factorizer: createFactorizer(),
    inputs,
    contenders,
    seed,
    shortcuts: false,
    timeoutMs,
    ...protocol,
  });
  return comparison.inputs.map(({ id, results, disagreement }) => {
    if (disagreement) throw new Error(`the answers on ${id} disagree: ${disagreement}`);
    return results.map((result) => {
      if (result.status === 'timed') return result;
      if (result.status === 'timeout') return undefined;
      throw new Error(`on ${id}: ${result.reason}`);
    });
  });
}
