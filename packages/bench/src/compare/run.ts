import { PolyfactorError } from '@polyfactor/core';
import type { Comparison } from './comparison.js';
import { contendersOf } from './contenders.js';
import { runHeat } from './heat.js';
import type { Host } from './host.js';
import { type CompareOptions, nameOf, protocolOf } from './options.js';
import { summarize } from './summary.js';

/** A comparison on all the given inputs. Nothing here needs Node, which is only one of the hosts. */
export function runComparison(host: Host, options: Omit<CompareOptions, 'shard'>): Comparison {
  const { factorizer, version } = options;
  const protocol = protocolOf(options);
  if (options.grid && options.contenders)
    throw new PolyfactorError('syntax', 'give a grid or contenders, not both');
  const contenders = options.contenders ?? contendersOf(options.grid ?? {});
  const { seed, timeoutMs, shortcuts, arithmetic } = protocol;
  // A constant needs no strategy, so this only refuses bad names and options before any time is spent.
  for (const { strategies } of contenders)
    factorizer.factor('1', { ...strategies, seed, timeoutMs, shortcuts, arithmetic });

  const inputs = options.inputs.map((given) => {
    const input = typeof given === 'string' ? { poly: given } : given;
    options.onInput?.(nameOf(input));
    return runHeat(input, contenders, { host, factorizer, protocol });
  });
  const versions = { ...(version && { polyfactor: version }), ...host.versions };
  const comparison: Comparison = {
    format: 1,
    versions,
    hardware: host.hardware(),
    protocol,
    contenders,
    inputs,
  };
  return { ...comparison, summary: summarize(comparison) };
}
