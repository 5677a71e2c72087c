import { PolyfactorError } from './errors.js';

/** The moment at which a run gives up. Long loops call {@link Deadline.check}. */
export class Deadline {
  static readonly NEVER: Deadline = new Deadline(Infinity);

  private readonly end: number;

  constructor(private readonly milliseconds: number) {
    this.end = performance.now() + milliseconds;
  }

  /** Throws a `timeout` error once the time is up. */
  check(): void {
    if (this.end !== Infinity && performance.now() >= this.end) {
      throw new PolyfactorError('timeout', `out of time after ${this.milliseconds / 1000} s`);
    }
  }
}
