import { logAverage, median, sumSimple } from 'simple-statistics';
import type { ComparedInput, Comparison, Measurement } from './comparison.js';
import { own, timedOf, withVerdicts } from './entries.js';
import { type Estimate, growthExponent, meanRatio } from './statistics/intervals.js';

/** How one contender did on several inputs. Means are geometric. */
export interface Standing {
  readonly label: string;
  /** Whether it is the one that the ratios refer to: slower or absent least often, and then fastest. */
  readonly leads: boolean;
  /** The number of inputs with each outcome. */
  readonly best: number;
  readonly tied: number;
  readonly slower: number;
  readonly missed: number;
  /** The mean of its median times, if it missed no input. */
  readonly meanMs?: number;
  readonly meanWordProducts?: number;
  /** Its mean time over the leader's, on the inputs that both finished. The interval is for inputs like these. */
  readonly ratio?: Estimate;
  /** The same in the stages where the contenders differ, on the inputs that have such stages. */
  readonly differingRatio?: Estimate;
  readonly wordProductsRatio?: number;
}

/** The e of cost ≈ c·size^e for one contender along one sweep, from the sizes at which it missed no draw. */
export interface Growth {
  readonly series: string;
  readonly label: string;
  readonly sizes: readonly number[];
  readonly time: Estimate;
  readonly wordProducts?: Estimate;
  /** The same within the stages where the contenders differ, if those are the same on all the sweep's inputs. */
  readonly differing?: {
    readonly stages: readonly string[];
    readonly time?: Estimate;
    readonly wordProducts?: Estimate;
  };
}

/** What {@link summarize} finds. Each list of standings is in the order of the contenders. */
export interface Summary {
  readonly overall: readonly Standing[];
  /** One for each series and size that has several inputs. */
  readonly draws: readonly {
    readonly series: string;
    readonly size?: number;
    readonly standings: readonly Standing[];
  }[];
  readonly growth: readonly Growth[];
}

/** A cost of a measurement, where it is known. */
export type Cost = (timed: Measurement) => number | undefined;

export const TIME: Cost = ({ medianMs }) => medianMs;
const DIFFERING_TIME: Cost = ({ differingMs }) => differingMs && median([...differingMs]);
export const WORD_PRODUCTS: Cost = ({ work }) => work?.wordProducts;

export function groupBy<T, K>(items: readonly T[], keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return groups;
}

/** Contender i's cost on each input. It is 0 where there is none, which has no logarithm either. */
function costsOf(inputs: readonly ComparedInput[], i: number, cost: Cost): number[] {
  return inputs.map(({ results }) => timedOf(results[i])).map((timed) => (timed && cost(timed)) ?? 0);
}

function meanOf(costs: number[]): number | undefined {
  return costs.length > 0 && costs.every((cost) => cost > 0) ? logAverage(costs) : undefined;
}

function standingsOn(inputs: readonly ComparedInput[], labels: readonly string[]): Standing[] {
  const ratioOf = (i: number, j: number, cost: Cost): Estimate | undefined => {
    const [a, b] = [costsOf(inputs, i, cost), costsOf(inputs, j, cost)];
    const inBoth = (_: number, k: number): boolean => a[k] > 0 && b[k] > 0;
    return a.some(inBoth) ? meanRatio(a.filter(inBoth), b.filter(inBoth)) : undefined;
  };
  const tallies = labels.map((label, i) => {
    const verdicts = inputs.map(({ results }) => timedOf(results[i])?.verdict);
    const [best, tied, slower, missed] = ['best', 'tied', 'slower', undefined].map(
      (outcome) => verdicts.filter((verdict) => verdict === outcome).length,
    );
    return { label, best, tied, slower, missed };
  });
  const losses = (i: number): number => tallies[i].slower + tallies[i].missed;
  // On one input the leader is the best, whatever the medians say.
  const advantage = (i: number, j: number): number =>
    inputs.length === 1 ? tallies[i].best - tallies[j].best : -Math.log(ratioOf(i, j, TIME)?.value ?? 1);
  const leader = [...labels.keys()].reduce(
    (j, i) => ((losses(j) - losses(i) || advantage(i, j)) > 0 ? i : j),
    0,
  );
  return tallies.map((tally, i) => ({
    ...tally,
    leads: i === leader && tally.missed < inputs.length,
    meanMs: meanOf(costsOf(inputs, i, TIME)),
    meanWordProducts: meanOf(costsOf(inputs, i, WORD_PRODUCTS)),
    ratio: inputs.length === 1 ? timedOf(inputs[0].results[i])?.ratio : ratioOf(i, leader, TIME),
    differingRatio:
      inputs.length === 1
        ? timedOf(inputs[0].results[i])?.differingRatio
        : ratioOf(i, leader, DIFFERING_TIME),
    wordProductsRatio: ratioOf(i, leader, WORD_PRODUCTS)?.value,
  }));
}

/** Contender i's mean cost at each size of a sweep at which it has one for every draw. */
export function curveOf(
  sweep: readonly ComparedInput[],
  i: number,
  cost: Cost,
): [size: number, cost: number][] {
  return [...groupBy(sweep, ({ size }) => Number(size))]
    .flatMap(([size, draws]): [number, number][] => {
      const mean = meanOf(costsOf(draws, i, cost));
      return mean === undefined ? [] : [[size, mean]];
    })
    .sort(([a], [b]) => a - b);
}

/** The inputs that have a size, by their series. */
export function sweepsOf(inputs: readonly ComparedInput[]): Map<string, ComparedInput[]> {
  return groupBy(
    inputs.filter(({ size }) => size !== undefined),
    ({ series = '' }) => series,
  );
}

function growthAlong(series: string, inputs: readonly ComparedInput[], labels: readonly string[]): Growth[] {
  const sweep = inputs.filter(({ size = 0 }) => size > 0);
  const stages = sweep.at(0)?.differingStages ?? [];
  const isUniform =
    stages.length > 0 && sweep.every(({ differingStages }) => String(differingStages) === String(stages));
  return labels.flatMap((label, i) => {
    const exponent = (cost: Cost): Estimate | undefined => {
      const sizes = curveOf(sweep, i, cost).map(([size]) => size);
      const points = costsOf(sweep, i, cost).map((y, k) => [Number(sweep[k].size), y] as const);
      return sizes.length > 1 ? growthExponent(points.filter(([size]) => sizes.includes(size))) : undefined;
    };
    const time = exponent(TIME);
    if (!time) return [];
    const differing = {
      stages,
      time: exponent(DIFFERING_TIME),
      wordProducts: exponent(({ stagesWork }) =>
        sumSimple(stages.map((stage) => own(stagesWork, stage)?.wordProducts ?? 0)),
      ),
    };
    const sizes = curveOf(sweep, i, TIME).map(([size]) => size);
    return {
      series,
      label,
      sizes,
      time,
      wordProducts: exponent(WORD_PRODUCTS),
      ...(isUniform && { differing }),
    };
  });
}

/** The standings over all inputs and over the draws of each size, and the growth along each sweep. */
export function summarize(comparison: Comparison): Summary {
  const { inputs, contenders } = withVerdicts(comparison);
  const labels = contenders.map(({ label }) => label);
  const drawn = inputs.filter(({ series }) => series !== undefined);
  return {
    overall: standingsOn(inputs, labels),
    draws: [...groupBy(drawn, ({ series, size }) => JSON.stringify([series, size])).values()]
      .filter(({ length }) => length > 1)
      .map((draws) => ({
        series: draws[0].series ?? '',
        size: draws[0].size,
        standings: standingsOn(draws, labels),
      })),
    growth: [...sweepsOf(inputs)].flatMap(([series, sweep]) => growthAlong(series, sweep, labels)),
  };
}
