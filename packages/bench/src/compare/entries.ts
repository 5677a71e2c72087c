import type { Miss } from '../peer.js';
import type { ComparedInput, Comparison, Measurement } from './comparison.js';
import { RISK } from './statistics/intervals.js';
import { judge } from './statistics/verdicts.js';

/** A stage gets a column once it takes this share of some contender's time. */
const LEAST_SHARE = 0.03;

/** One contender on one input. */
export interface Entry {
  readonly input: ComparedInput;
  readonly label: string;
  readonly result: Measurement | Miss;
  readonly timed?: Measurement;
}

export function timedOf(result: Measurement | Miss): Measurement | undefined {
  return result.status === 'timed' ? result : undefined;
}

/** Comparisons that were stored without verdicts get them from their samples. */
export function withVerdicts(comparison: Comparison): Comparison {
  const inputs = comparison.inputs.map((input) => {
    const timed = input.results.flatMap((result) => timedOf(result) ?? []);
    if (timed.every(({ verdict }) => verdict)) return input;
    const judgements = new Map<unknown, object>(
      judge(timed, RISK).map((judgement, i) => [timed[i], judgement]),
    );
    return { ...input, results: input.results.map((result) => ({ ...result, ...judgements.get(result) })) };
  });
  return { ...comparison, inputs };
}

export function entriesOf({ contenders, inputs }: Comparison): Entry[] {
  return inputs.flatMap((input) =>
    input.results.map((result, i) => ({ input, label: contenders[i].label, result, timed: timedOf(result) })),
  );
}

export function keysOf(entries: readonly Entry[], field: 'stagesMs' | 'counts' | 'stagesWork'): string[] {
  return [...new Set(entries.flatMap(({ timed }) => Object.keys(timed?.[field] ?? {})))];
}

/** Plugins name stages and counters, and `constructor` is as good a name as any. */
export function own<T>(record: Readonly<Record<string, T>> | undefined, key: string): T | undefined {
  return record && Object.hasOwn(record, key) ? record[key] : undefined;
}

/** The stages that matter, then `other`, with each one's time in a measurement. */
export function mainStages(entries: readonly Entry[]): {
  names: string[];
  of: (timed: Measurement) => number[];
} {
  const matters = (stage: string): boolean =>
    stage !== 'other' &&
    entries.some(({ timed }) => timed && (own(timed.stagesMs, stage) ?? 0) > LEAST_SHARE * timed.medianMs);
  const main = keysOf(entries, 'stagesMs').filter(matters);
  const of = ({ stagesMs }: Measurement): number[] => [
    ...main.map((stage) => own(stagesMs, stage) ?? 0),
    Object.entries(stagesMs).reduce((sum, [stage, ms]) => sum + (main.includes(stage) ? 0 : ms), 0),
  ];
  return { names: [...main, 'other'], of };
}
