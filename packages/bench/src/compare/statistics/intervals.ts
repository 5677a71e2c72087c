// Estimates with confidence intervals. Each misses the truth with a probability of about `risk`, half on each side.
import jStat from 'jstat';
import { linearRegression, mean, sampleStandardDeviation, sumNthPowerDeviations } from 'simple-statistics';

/** A figure, with its confidence interval unless the samples are too few for one. */
export interface Estimate {
  readonly value: number;
  readonly interval?: readonly [low: number, high: number];
}

/** The risk of a 95% interval. */
export const RISK = 0.05;
/** The share cut from each end of the samples, where interruptions and garbage collections put theirs. */
const TRIMMED = 0.2;
const FEWEST_SAMPLES = 3;

function around(value: number, standardError: number, degreesOfFreedom: number, risk: number): Estimate {
  const reach = jStat.studentt.inv(1 - risk / 2, degreesOfFreedom) * standardError;
  return { value, interval: [value - reach, value + reach] };
}

/** The trimmed mean, with Tukey and McLaughlin's interval from the Winsorized variance. */
function trimmedMean(samples: readonly number[], trimmed: number, risk: number): Estimate {
  const n = samples.length;
  const cut = Math.floor(trimmed * n);
  const kept = samples.toSorted((a, b) => a - b).slice(cut, n - cut);
  if (n < FEWEST_SAMPLES) return { value: mean(kept) };
  const winsorized = samples.map((x) => Math.min(Math.max(x, kept[0]), kept[kept.length - 1]));
  const variance = ((n - 1) * sampleStandardDeviation(winsorized) ** 2) / (kept.length * (kept.length - 1));
  return around(mean(kept), Math.sqrt(variance), kept.length - 1, risk);
}

function logRatios(a: readonly number[], b: readonly number[]): number[] {
  return a.slice(0, b.length).map((time, i) => Math.log(time / b[i]));
}

function exponential({ value, interval }: Estimate): Estimate {
  const bounds = interval && ([Math.exp(interval[0]), Math.exp(interval[1])] as const);
  return { value: Math.exp(value), ...(bounds?.every(Number.isFinite) && { interval: bounds }) };
}

/** a/b from positive times that were taken in pairs, so that a change in the machine's speed cancels. */
export function pairedRatio(a: readonly number[], b: readonly number[], risk: number): Estimate {
  return exponential(trimmedMean(logRatios(a, b), TRIMMED, risk));
}

/** The geometric mean of the a[i]/b[i], with Student's interval. */
export function meanRatio(a: readonly number[], b: readonly number[]): Estimate {
  return exponential(trimmedMean(logRatios(a, b), 0, RISK));
}

/** The e of cost ≈ c·size^e, by least squares on the logarithms of positive figures at two sizes or more. */
export function growthExponent(points: readonly (readonly [size: number, cost: number])[]): Estimate {
  const logs = points.map(([size, cost]) => [Math.log(size), Math.log(cost)]);
  const { m, b } = linearRegression(logs);
  if (points.length < FEWEST_SAMPLES) return { value: m };
  const squares = (values: number[]): number => sumNthPowerDeviations(values, 2);
  const variance = squares(logs.map(([x, y]) => y - m * x - b)) / (points.length - 2);
  return around(m, Math.sqrt(variance / squares(logs.map(([x]) => x))), points.length - 2, RISK);
}
