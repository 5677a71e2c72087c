import type { MalformedLine } from './cases.js';
import type { Hardware } from './hardware.js';
import type { Miss, Protocol } from './peer.js';

/** One contender's times on one case. */
export interface Timing {
  readonly status: 'timed';
  readonly firstMs: number;
  readonly medianMs: number;
  /** How many batches the median is taken over. */
  readonly samples: number;
}

export interface CaseReport {
  readonly id: string;
  readonly line: number;
  readonly polyfactor: Timing | Miss;
  /** By name. The peers are run only on cases that polyfactor answered or ran out of time on. */
  readonly peers: Readonly<Record<string, Timing | Miss>>;
  /** Our median over the fastest peer's. */
  readonly ratio?: number;
  /** Present when the contenders and the file do not all give the same degrees and multiplicities. */
  readonly disagreement?: string;
}

export interface SuiteReport {
  readonly name: string;
  readonly cases: readonly CaseReport[];
  readonly malformed: readonly MalformedLine[];
  readonly skipped: number;
  /** Of the ratios, over the cases that have one. */
  readonly geometricMean?: number;
  /** In the mean, a lower ratio counts as this. A report without it has a plain mean. */
  readonly ratioFloor?: number;
  /** Present when each case is a stream of distinct inputs. Times are then for one input, and `firstMs` is the first block's. */
  readonly stream?: { readonly blocks: number; readonly blockSize: number };
  readonly worstRatio?: number;
}

export interface BenchReport {
  readonly format: 1;
  /** Of polyfactor, Node and each peer. An absent peer has `null`. */
  readonly versions: Readonly<Record<string, string | null>>;
  readonly hardware: Hardware;
  readonly protocol: Protocol;
  readonly suites: readonly SuiteReport[];
  /** The largest resident size of this process, which holds the inputs too. */
  readonly peakMemoryBytes: number;
}
