import { median } from 'simple-statistics';
import { type Estimate, pairedRatio } from './intervals.js';

/** `tied` means that no difference that matters was shown, which is not to say that there is none. */
export type Verdict = 'best' | 'tied' | 'slower';

/** One contender's times on one input, one for each round. */
export interface Times {
  readonly samplesMs: readonly number[];
  /** The part of each that lay in the stages where the contenders differ, if some stages are common to all. */
  readonly differingMs?: readonly number[];
}

/** How a contender stands to the best on one input. */
export interface Judgement {
  readonly verdict: Verdict;
  /** Its time over that of the best. */
  readonly ratio: Estimate;
  /** The same in the stages where the contenders differ. */
  readonly differingRatio?: Estimate;
}

/** The ratios that matter: of whole calls, and of the differing stages alone. */
export const MARGINS = { ratio: 1.05, differingRatio: 1.2 } as const;
/** However large its ratio, a difference in some stages does not matter if it is less than this share of a call. */
const LEAST_SHARE = 0.01;
/** A clock that is too coarse reads 0. */
const SHORTEST_MS = 1e-6;

type Ratios = Omit<Judgement, 'verdict'>;

function ratiosOf(a: Times, b: Times, risk: number): Ratios {
  const floored = ({ samplesMs }: Times): number[] => samplesMs.map((ms) => Math.max(ms, SHORTEST_MS));
  const ratio = pairedRatio(floored(a), floored(b), risk);
  if (!a.differingMs || !b.differingMs || [...a.differingMs, ...b.differingMs].some((ms) => ms <= 0))
    return { ratio };
  return { ratio, differingRatio: pairedRatio(a.differingMs, b.differingMs, risk) };
}

function isSlower(a: Times, b: Times, risk: number): boolean {
  const { ratio, differingRatio } = ratiosOf(a, b, risk);
  if (ratio.interval && ratio.interval[0] > MARGINS.ratio) return true;
  // A stage that takes twice as long may be lost in the noise of the stages that all contenders share.
  if (!differingRatio?.interval || differingRatio.interval[0] <= MARGINS.differingRatio) return false;
  const excessMs = (differingRatio.value - 1) * median([...(b.differingMs ?? [])]);
  return excessMs > LEAST_SHARE * median([...b.samplesMs]);
}

/**
 * A contender is `slower` when a whole interval of its time over the best's lies beyond the margin. The best is
 * picked from the same samples, so the risk is divided among all the pairs and ratios that might have come up.
 *
 * @param risk the chance that any interval misses its ratio, which bounds that of a wrong `slower`
 */
export function judge(contenders: readonly Times[], risk: number): Judgement[] {
  const pairs = Math.max(1, (contenders.length * (contenders.length - 1)) / 2);
  const each = risk / pairs / (contenders.some(({ differingMs }) => differingMs) ? 2 : 1);
  const ranked = contenders
    .map((times) => ({ times, ms: median([...times.samplesMs]) }))
    .sort((a, b) => a.ms - b.ms)
    .map(({ times }) => times);
  const best = ranked.find((a) => !ranked.some((b) => isSlower(a, b, each))) ?? ranked[0];
  return contenders.map((times) => ({
    verdict: times === best ? 'best' : isSlower(times, best, each) ? 'slower' : 'tied',
    ...ratiosOf(times, best, each),
  }));
}
