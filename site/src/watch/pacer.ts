/** Updates that may follow each other at once, and the time in which one more is earned. */
const BURST = 8;
const INTERVAL_MS = 40;
const MOST_KINDS = 300;

/**
 * Decides after which events the page is updated. A busy worker has no timers, so what is held back waits for the next
 * event. Hence the first event of each kind always passes: it may be the start of a long, silent stage.
 */
export class Pacer {
  private readonly kinds = new Set<string>();
  private credit = BURST;
  private last = 0;

  allows(kind: string, now: number): boolean {
    this.credit = Math.min(BURST, this.credit + (now - this.last) / INTERVAL_MS);
    this.last = now;
    if (!this.kinds.has(kind) && this.kinds.size < MOST_KINDS) {
      this.kinds.add(kind);
      return true;
    }
    if (this.credit < 1) return false;
    this.credit--;
    return true;
  }
}
