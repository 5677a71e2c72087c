import { type Arithmetic, type Factorizer, PolyfactorError } from '@polyfactor/core';
import type { Shape } from '../shape.js';
import type { Comparison, Shard } from './comparison.js';
import type { Contender, Grid } from './contenders.js';
import { WINDOW_MS } from './statistics/warm-up.js';

/** A polynomial to compare on. The cases of `readSuite` and the members of `drawFamily` are such. */
export interface CompareInput {
  /** By default, the start of the polynomial. */
  readonly id?: string;
  readonly poly: string;
  readonly over?: string;
  readonly variables?: readonly string[];
  /** The answer, where it is known. */
  readonly factors?: Shape;
  /** Inputs of one series are plotted together, against their sizes. */
  readonly series?: string;
  readonly size?: number;
}

export interface CompareOptions {
  /** It holds the plugins, and the strategies for the roles that the contenders leave open. */
  readonly factorizer: Factorizer;
  readonly inputs: readonly (CompareInput | string)[];
  /** Takes only a part of the inputs; `mergeComparisons` joins the parts. */
  readonly shard?: Shard;
  /** Every combination is a contender. */
  readonly grid?: Grid;
  /** In place of a grid, the contenders one by one. */
  readonly contenders?: readonly Contender[];
  /** The seed of every call; by default 1. */
  readonly seed?: number;
  /** Timed calls for each contender on each input. By default they go on until the intervals are tight. */
  readonly repetitions?: number;
  /** In place of `repetitions`, the time for each contender's samples on each input; by default 1000. */
  readonly budgetMs?: number;
  /** Each contender is first run for this long on each input, and at least once. By default, until times settle. */
  readonly warmUpMs?: number;
  /** For one call; by default a minute. */
  readonly timeoutMs?: number;
  readonly shortcuts?: boolean;
  /** `classical` for the schoolbook arithmetic that the papers' analyses assume. */
  readonly arithmetic?: Arithmetic;
  /** polyfactor's version, for the report. */
  readonly version?: string;
  /** Called before each input. */
  readonly onInput?: (id: string) => void;
}

/** The most characters of a polynomial that serve as its name. */
const LONGEST_NAME = 40;

const LEAST_ROUNDS = 7;
const BUDGET_MS = 1000;
/** A warm-up that waits for the times to settle may take this many budgets. */
const WARM_UP_BUDGETS = 2;

export function nameOf({ id, poly }: CompareInput): string {
  return id ?? (poly.length > LONGEST_NAME ? `${poly.slice(0, LONGEST_NAME - 1)}…` : poly);
}

export function protocolOf(options: CompareOptions): Comparison['protocol'] {
  const {
    seed = 1,
    repetitions,
    budgetMs = BUDGET_MS,
    warmUpMs,
    timeoutMs = 60_000,
    shortcuts,
    arithmetic,
  } = options;
  const protocol = {
    seed,
    repetitions: repetitions ?? LEAST_ROUNDS,
    ...(repetitions === undefined && { budgetMs }),
    warmUpMs: warmUpMs ?? WINDOW_MS,
    ...(warmUpMs === undefined && { settleMs: WARM_UP_BUDGETS * budgetMs }),
    timeoutMs,
    shortcuts,
    arithmetic,
  };
  const refusal = (message: string): PolyfactorError => new PolyfactorError('syntax', message);
  if (
    !Number.isInteger(protocol.repetitions) ||
    protocol.repetitions < 1 ||
    !Number.isFinite(timeoutMs + protocol.warmUpMs)
  )
    throw refusal('repetitions must be a whole number from 1, and both times finite');
  if (!Number.isFinite(budgetMs) || budgetMs <= 0) throw refusal('the budget must be a positive time');
  if (repetitions !== undefined && options.budgetMs !== undefined)
    throw refusal('give repetitions or a budget, not both');
  return protocol;
}
