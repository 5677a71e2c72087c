import { type Random, tabulate } from '@polyfactor/core';
import { shuffle } from 'simple-statistics';
import { type Estimate, RISK } from './intervals.js';
import { judge, type Judgement, MARGINS, type Times } from './verdicts.js';

/** A contender that can be timed again. */
export interface Sampled {
  /** Absent once it has dropped out. */
  readonly times: Times | undefined;
  sample(): void;
}

/** Why sampling ended: the intervals were tight, the budget was spent, or the number of rounds was given. */
export type Stop = 'tight' | 'budget' | 'repetitions';

/** A number of rounds or, with a budget for each contender, the least number. */
export interface Plan {
  readonly repetitions: number;
  readonly budgetMs?: number;
}

/** The intervals are looked at each time that the rounds have grown by this factor. */
const LOOK_GROWTH = 1.5;
const MOST_ROUNDS = 2000;
/** A tight interval reaches no further from its ratio than this, or than this share of the ratio's logarithm. */
const TIGHT = { ratio: 0.025, differingRatio: 0.05, share: 0.05 };
/** A tie is in doubt while its interval holds this ratio or its inverse, and also one that would not matter. */
const DOUBTFUL = 1.5;
/** A tie in doubt may take this many budgets. */
const OVERTIME = 60;

function isTight(estimate: Estimate | undefined, reach: number): boolean {
  if (!estimate) return true;
  const { value, interval = [0, Infinity] } = estimate;
  return Math.log(interval[1] / value) <= Math.max(reach, TIGHT.share * Math.abs(Math.log(value)));
}

function isInDoubt({ verdict, ratio, differingRatio }: Judgement): boolean {
  const [low, high] = (differingRatio ?? ratio).interval ?? [0, Infinity];
  const spans = (from: number, to: number): boolean => low <= from && high >= to;
  const margin = MARGINS.differingRatio;
  return verdict === 'tied' && (spans(margin, DOUBTFUL) || spans(1 / DOUBTFUL, 1 / margin));
}

/**
 * Each round of a block starts one contender later, and each block has a random order. So no contender keeps
 * inheriting the same one's garbage, or falls into step with the collector or the scheduler.
 */
function* orders<T>(items: readonly T[], random: Random): Generator<T[], never> {
  for (;;) {
    const order = shuffle([...items], () => random.below(2 ** 30) / 2 ** 30);
    yield* tabulate(Math.max(1, order.length), (first) => [...order.slice(first), ...order.slice(0, first)]);
  }
}

/**
 * Times the contenders in turn, round after round, and judges those that lasted.
 *
 * To stop when the intervals look good would make them too bold. So look number k spends only 3/((k + 2)·(k + 3)) of
 * the risk. These shares add up to 1, and the intervals hold at all looks together.
 */
export function sampleAndJudge<C extends Sampled>(
  contenders: readonly C[],
  { repetitions, budgetMs }: Plan,
  random: Random,
  now: () => number = () => performance.now(),
): { rounds: number; stop: Stop; judgements: Map<C, Judgement> } {
  const [start, order] = [now(), orders(contenders, random)];
  let rounds = 0;
  const budgetsSpent = (): number => (now() - start) / ((budgetMs ?? Infinity) * contenders.length);
  const judged = (risk: number): Map<C, Judgement> => {
    const lasting = contenders.filter(({ times }) => times);
    const judgements = judge(
      lasting.flatMap(({ times }) => times ?? []),
      risk,
    );
    return new Map(lasting.map((contender, i) => [contender, judgements[i]]));
  };

  for (let look = 1, goal = repetitions, allowed = 1; ; look++, goal = Math.ceil(LOOK_GROWTH * rounds)) {
    do {
      for (const contender of order.next().value) contender.sample();
    } while (++rounds < goal && (rounds < repetitions || budgetsSpent() < allowed));
    if (budgetMs === undefined) return { rounds, stop: 'repetitions', judgements: judged(RISK) };

    const judgements = judged((RISK * 3) / ((look + 2) * (look + 3)));
    const all = [...judgements.values()];
    if (all.every((j) => isTight(j.ratio, TIGHT.ratio) && isTight(j.differingRatio, TIGHT.differingRatio)))
      return { rounds, stop: 'tight', judgements };
    allowed = all.some(isInDoubt) ? OVERTIME : 1;
    if (budgetsSpent() >= allowed || rounds >= MOST_ROUNDS) return { rounds, stop: 'budget', judgements };
  }
}
