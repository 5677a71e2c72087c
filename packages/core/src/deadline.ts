// A call's deadline governs all the arithmetic within it, whether or not anyone passed it along: each elementary
// operation calls `tick`, and so no loop over polynomials, ring elements or kernel calls can outrun it.
import { PolyfactorError } from './errors.js';

/** While ticks come fast, the clock is read once in this many. */
const LONGEST_STRIDE = 64;
/** If two readings are further apart than this, the operations are slow, and the clock is read at every tick. */
const SLOW_MS = 1;

/** The deadline of the call under way, if it has one. */
let governing: Deadline | undefined;
let stride = 1;
let countdown = 1;
let lastReading = 0;

/** The moment at which a run gives up. Long loops on plain numbers call {@link Deadline.check}. */
export class Deadline {
  static readonly NEVER: Deadline = new Deadline(Infinity);

  private readonly end: number;

  constructor(private readonly milliseconds: number) {
    this.end = milliseconds === Infinity ? Infinity : performance.now() + milliseconds;
  }

  /** Throws a `timeout` error once the time is up, or that of the call under way. */
  check(): void {
    if (this.end !== Infinity && performance.now() >= this.end) {
      throw new PolyfactorError('timeout', `out of time after ${this.milliseconds / 1000} s`);
    }
    if (governing !== this) governing?.check();
  }

  /** Whether one operation that cannot be interrupted, and takes about this long, would end by the deadline. */
  static leavesTimeFor(milliseconds: number): boolean {
    return governing === undefined || performance.now() + milliseconds < governing.end;
  }

  /** Runs `body`, in which any arithmetic may throw the `timeout` error. */
  govern<T>(body: () => T): T {
    const outer = governing;
    governBy(this.end === Infinity ? undefined : this);
    try {
      return body();
    } finally {
      governBy(outer);
    }
  }
}

/** Puts a deadline in charge, or none, as after a call that was stopped by force. */
export function governBy(deadline: Deadline | undefined): void {
  governing = deadline;
  stride = countdown = 1;
}

function readClock(): void {
  const now = performance.now();
  countdown = stride = now - lastReading > SLOW_MS ? 1 : Math.min(2 * stride, LONGEST_STRIDE);
  lastReading = now;
  governing?.check();
}

/** Called before an elementary operation. Without a deadline it costs one comparison. */
export function tick(): void {
  if (governing !== undefined && --countdown <= 0) readClock();
}
