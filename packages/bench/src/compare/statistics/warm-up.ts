import { quantile } from 'simple-statistics';

/** A contender that can be run without a record. */
export interface Warmed {
  /** The time of one call, or `undefined` once it has dropped out. */
  rehearse(): number | undefined;
}

/** Long enough for the engine, which compiles hot JavaScript and WebAssembly on another thread, to make progress. */
export const WINDOW_MS = 50;
/** A window that beats all before it by this factor shows that the engine is still at work. */
const IMPROVEMENT = 0.97;
const CALM_WINDOWS = 5;

/** Runs a contender for this long, and at least once. Interruptions leave the first quartile of its times alone. */
export function rehearseFor(contender: Warmed, ms: number, now: () => number): number {
  const [end, times]: [number, number[]] = [now() + ms, []];
  do {
    const time = contender.rehearse();
    if (time === undefined) return 0;
    times.push(time);
  } while (now() < end);
  return quantile(times, 0.25);
}

/**
 * Runs the contenders in turn until none has got faster for some windows. They share code, so all go on together.
 * @param limitMs for each contender
 * @returns whether the times settled within the limit
 */
export function settle(contenders: readonly Warmed[], limitMs: number, now: () => number): boolean {
  const end = now() + limitMs * contenders.length;
  const records = contenders.map(() => Infinity);
  for (let calm = 0; calm < CALM_WINDOWS; calm++) {
    if (now() >= end) return false;
    contenders.forEach((contender, i) => {
      const ms = rehearseFor(contender, WINDOW_MS, now);
      if (ms < IMPROVEMENT * records[i]) [records[i], calm] = [ms, -1];
    });
  }
  return true;
}
