import type { Hardware } from '../hardware.js';

/** All that a comparison asks of Node or of a browser, beyond `performance.now`. */
export interface Host {
  readonly versions: Readonly<Record<string, string>>;
  hardware(): Hardware;
  /** Runs a call that has a deadline of its own. A host that can stop one by force throws `timeout` if it overstays. */
  withinTimeLimit<T>(timeoutMs: number, body: () => T): T;
  /** A clock that runs while this thread waits for a processor. Without it a busy machine goes unnoticed. */
  waitedMs?(): number;
  /** The least time that its clock measures well. Shorter calls are timed in batches. */
  readonly shortestSampleMs: number;
  /** The step of a clock that is so coarse that it may read 0 for a whole call. */
  readonly tickMs?: number;
}
