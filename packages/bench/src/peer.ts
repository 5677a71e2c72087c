import type { Polynomial } from '@polyfactor/core';
import type { Assignment } from './questions/tasks.js';
import type { Shape } from './shape.js';

/**
 * How every contender is timed. It makes one first call. Then it repeats the call in batches, at least
 * one, until the budget is spent. Each batch gives one sample: its time divided by its calls.
 */
export interface Protocol {
  /** The longest that one call may take. */
  readonly timeoutMs: number;
  /** The time for the repetitions. */
  readonly budgetMs: number;
  /** A batch goes on until it has taken this long, so that a clock in milliseconds can time short calls. */
  readonly batchMs: number;
}

/** What a contender measured and answered. */
export interface Samples {
  readonly status: 'timed';
  readonly firstMs: number;
  readonly samplesMs: readonly number[];
  readonly shape: Shape;
}

/** Why a contender has no time for a case. */
export interface Miss {
  readonly status: 'unsupported' | 'refused' | 'timeout' | 'failed';
  readonly reason: string;
}

/** Another program that factors polynomials. */
export interface Peer {
  readonly name: string;
  /** The installed version, or `undefined` when the program is absent. */
  version(): string | undefined;
  /** Times the factoring alone, inside the program's own process and on one thread. */
  time(f: Polynomial, protocol: Protocol): Samples | Miss;
  /** The same for another task. It passes with `undefined` on one that it has no function for. */
  timeTask?(assignment: Assignment, protocol: Protocol): Samples | Miss | undefined;
}

/** What one call on one input of a stream took and answered. */
export interface Answer {
  readonly status: 'answered';
  readonly ms: number;
  readonly shape: Shape;
}

export interface StreamProtocol {
  /** The longest that one input may take. */
  readonly timeoutMs: number;
  /** Whether a program whose clock counts whole milliseconds should repeat its calls, to time them more finely. */
  readonly fine?: boolean;
}

/** A peer that also takes many inputs in one process. */
export interface StreamPeer extends Peer {
  /** One outcome for each input. A crash or a hang costs only the input on which it happens. */
  stream(inputs: readonly Polynomial[], protocol: StreamProtocol): Promise<(Answer | Miss)[]>;
}
