import { PolyfactorError } from '@polyfactor/core';
import { z } from 'zod';
import type { Hardware } from '../machine.js';
import type { Miss } from '../peer.js';

/** What one contender did on one input. Times are in milliseconds. */
export interface Measurement {
  readonly status: 'timed';
  /** One for each repetition, in their order. */
  readonly samplesMs: readonly number[];
  readonly medianMs: number;
  /** The first and third quartiles. */
  readonly spreadMs: readonly [number, number];
  /** The median time in each stage, apart from the stages within it. */
  readonly stagesMs: Readonly<Record<string, number>>;
  /** Tallied from the events. */
  readonly counts: Readonly<Record<string, number>>;
  /** The named strategies that never ran, such as `lifter quadratic`. */
  readonly neverRan: readonly string[];
}

export interface ComparedInput {
  readonly id: string;
  readonly over?: string;
  readonly series?: string;
  readonly size?: number;
  /** One for each contender. */
  readonly results: readonly (Measurement | Miss)[];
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
    readonly repetitions: number;
    readonly warmUpMs: number;
    readonly timeoutMs: number;
    readonly shortcuts?: boolean;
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
}

const [text, number] = [z.string(), z.number()];

const result = z.discriminatedUnion('status', [
  z.looseObject({
    status: z.literal('timed'),
    samplesMs: z.array(number),
    medianMs: number,
    spreadMs: z.tuple([number, number]),
    stagesMs: z.record(text, number),
    counts: z.record(text, number),
    neverRan: z.array(text),
  }),
  z.looseObject({ status: z.enum(['unsupported', 'refused', 'timeout', 'failed']), reason: text }),
]);

const schema: z.ZodType<Comparison> = z
  .looseObject({
    format: z.literal(1, 'this version of polyfactor reads format 1'),
    versions: z.record(text, text),
    hardware: z.looseObject({ cpu: text, cores: number, memoryBytes: number, platform: text }),
    protocol: z.looseObject({
      seed: number,
      repetitions: number,
      warmUpMs: number,
      timeoutMs: number,
      shortcuts: z.boolean().optional(),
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
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  throw refusal(path.length > 0 ? `at ${path.join('.')}: ${message}` : message);
}
