import { type Arithmetic, PolyfactorError } from '@polyfactor/core';
import { z } from 'zod';
import type { Hardware } from '../hardware.js';
import type { Miss } from '../peer.js';
import { type Work, WORK_COLUMNS } from '../work/work.js';
import type { Stop } from './statistics/sampling.js';
import type { Judgement } from './statistics/verdicts.js';
import type { Summary } from './summary.js';

/**
 * What one contender did on one input. Times are in milliseconds. A comparison that was stored by version 0.1 has
 * none of the optional fields.
 */
export interface Measurement extends Partial<Judgement> {
  readonly status: 'timed';
  /** The time of a call in each round, in their order. */
  readonly samplesMs: readonly number[];
  /** The part of each sample that lay in the input's `differingStages`. */
  readonly differingMs?: readonly number[];
  /** Each sample is the mean of this many calls. */
  readonly callsPerSample?: number;
  readonly medianMs: number;
  /** The first and third quartiles. */
  readonly spreadMs: readonly [number, number];
  /** The median time in each stage, apart from the stages within it. */
  readonly stagesMs: Readonly<Record<string, number>>;
  /** Tallied from the events, with the plugins' own counters. */
  readonly counts: Readonly<Record<string, number>>;
  /** The work of one call. It is absent if the slower, counted call ran out of time. */
  readonly work?: Work;
  readonly stagesWork?: Readonly<Record<string, Work>>;
  /** The named strategies that never ran, such as `lifter quadratic`. */
  readonly neverRan: readonly string[];
}

/** How the samples on one input were taken. */
export interface Sampling {
  readonly rounds: number;
  readonly stop: Stop;
  /** Whether the times had settled when the warm-up ended. It is absent after a warm-up of a given length. */
  readonly settled?: boolean;
  /** The share of the sampled time in which the process was waiting for a processor. */
  readonly waiting?: number;
}

export interface ComparedInput {
  readonly id: string;
  readonly over?: string;
  readonly series?: string;
  readonly size?: number;
  /** One for each contender. */
  readonly results: readonly (Measurement | Miss)[];
  /** The stages in which the contenders differ, if the others are the same computation for all. */
  readonly differingStages?: readonly string[];
  readonly sampling?: Sampling;
  /** Present when the contenders, and the input's known answer, do not all agree. */
  readonly disagreement?: string;
}

/** Part `index` of `count`, counting from 1. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** The result of {@link compare}, as plain data. */
export interface Comparison {
  readonly format: 1;
  readonly versions: Readonly<Record<string, string>>;
  readonly hardware: Hardware;
  readonly protocol: {
    readonly seed: number;
    /** The number of rounds or, with `budgetMs`, the least number. */
    readonly repetitions: number;
    readonly budgetMs?: number;
    /** The length of the warm-up or, with `settleMs`, of each of its windows. */
    readonly warmUpMs: number;
    /** The warm-up lasted until the times settled, but no longer than this for each contender. */
    readonly settleMs?: number;
    readonly timeoutMs: number;
    readonly shortcuts?: boolean;
    readonly arithmetic?: Arithmetic;
  };
  readonly contenders: readonly {
    readonly label: string;
    readonly strategies: Readonly<Record<string, string>>;
  }[];
  /** Present when these are only some of the inputs. */
  readonly shard?: Shard;
  /** In a shard, a hash of the polynomials and fields of all the shards. */
  readonly digest?: string;
  readonly inputs: readonly ComparedInput[];
  /** What {@link summarize} gives, for programs that read the JSON. */
  readonly summary?: Summary;
}

const [text, number] = [z.string(), z.number()];

const estimate = z.looseObject({ value: number, interval: z.tuple([number, number]).optional() });
const work = z.looseObject(Object.fromEntries(WORK_COLUMNS.map(([kind]) => [kind, number])));

const result = z.discriminatedUnion('status', [
  z.looseObject({
    status: z.literal('timed'),
    samplesMs: z.array(number).min(1),
    differingMs: z.array(number).min(1).optional(),
    callsPerSample: number.optional(),
    medianMs: number,
    spreadMs: z.tuple([number, number]),
    stagesMs: z.record(text, number),
    counts: z.record(text, number),
    work: work.optional(),
    stagesWork: z.record(text, work).optional(),
    neverRan: z.array(text),
    verdict: z.enum(['best', 'tied', 'slower']).optional(),
    ratio: estimate.optional(),
    differingRatio: estimate.optional(),
  }),
  z.looseObject({ status: z.enum(['unsupported', 'refused', 'timeout', 'failed']), reason: text }),
]);

const schema = z
  .looseObject({
    format: z.literal(1, 'this version of polyfactor reads format 1'),
    versions: z.record(text, text),
    hardware: z.looseObject({ cpu: text, cores: number, memoryBytes: number, platform: text }),
    protocol: z.looseObject({
      seed: number,
      repetitions: number,
      budgetMs: number.optional(),
      warmUpMs: number,
      settleMs: number.optional(),
      timeoutMs: number,
      shortcuts: z.boolean().optional(),
      arithmetic: z.enum(['fast', 'classical']).optional(),
    }),
    contenders: z.array(z.looseObject({ label: text, strategies: z.record(text, text) })),
    shard: z.looseObject({ index: number, count: number }).optional(),
    digest: text.optional(),
    inputs: z.array(
      z.looseObject({
        id: text,
        over: text.optional(),
        series: text.optional(),
        size: number.optional(),
        results: z.array(result),
        differingStages: z.array(text).optional(),
        sampling: z
          .looseObject({
            rounds: number,
            stop: z.enum(['tight', 'budget', 'repetitions']),
            settled: z.boolean().optional(),
            waiting: number.optional(),
          })
          .optional(),
        disagreement: text.optional(),
      }),
    ),
  })
  .refine(
    ({ contenders, inputs }) => inputs.every(({ results }) => results.length === contenders.length),
    'each input needs one result for each contender',
  );

/** Reads a comparison back from its JSON text. */
export function readComparison(json: string): Comparison {
  const refusal = (cause: string): PolyfactorError =>
    new PolyfactorError('syntax', `this is not a comparison: ${cause}`);
  let data: unknown;
  try {
    data = JSON.parse(json);
  } catch (error) {
    throw refusal(error instanceof Error ? error.message : String(error));
  }
  const parsed = schema.safeParse(data);
  // The schema's copy would lose a counter or a stage that is named `__proto__`.
  if (parsed.success) return data as Comparison;
  const [{ path, message }] = parsed.error.issues;
  throw refusal(path.length > 0 ? `at ${path.join('.')}: ${message}` : message);
}
