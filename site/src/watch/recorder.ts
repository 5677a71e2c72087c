import type { RunEvent } from 'polyfactor';
import { StageLog } from './stage-log.js';
import type { Capped, Step, Trace } from './trace.js';

const MOST_ITEMS = 120;
const MOST_STEPS = 300;
const LONGEST_NOTE = 200;

function add<T>(list: Capped<T>, item: () => T): void {
  if (list.total++ < MOST_ITEMS) list.items.push(item());
}

/** When a plot is full, each point goes that shares its stretch of steps with the one before. */
function appended<S extends Step>(steps: S[], next: S): S[] {
  if (steps.push(next) <= MOST_STEPS) return steps;
  const stretchOf = ({ step }: S): number => Math.floor((step * MOST_STEPS) / 2 / next.step);
  return steps.filter((point, i) => i === 0 || point === next || stretchOf(point) > stretchOf(steps[i - 1]));
}

/** An event's own data in words, whatever its type. */
function describe(event: RunEvent): string {
  const data = Object.entries(event).filter(
    ([key, value]) => !['type', 'stage', 'depth'].includes(key) && value !== undefined,
  );
  const words = data.map(
    ([key, value]) => `${key} ${typeof value === 'string' ? value : JSON.stringify(value)}`,
  );
  return words.join(', ').slice(0, LONGEST_NOTE);
}

interface Lift {
  readonly series: number;
  /** That of the stage whose end is also the lift's. */
  readonly depth: number;
  readonly prime?: number;
  readonly bound?: number;
}

/** Folds a run's events into a {@link Trace}. */
export class Recorder {
  private readonly stages = new StageLog();
  readonly trace: Trace = {
    now: 0,
    events: 0,
    stages: this.stages.rows,
    primes: { items: [], total: 0 },
    precision: [],
    lattice: [],
    findings: { items: [], total: 0 },
    notes: { items: [], total: 0 },
  };

  private lift: Lift = { series: 0, depth: 0 };

  /** How many primes were tried before the latest choice. */
  private settledPrimes = 0;

  record(event: RunEvent, at: number): void {
    const { trace, stages } = this;
    trace.now = at;
    trace.events++;
    switch (event.type) {
      case 'stage:start':
        return stages.start(event, at);
      case 'stage:end':
        if (event.depth <= this.lift.depth) this.lift = { series: this.lift.series + 1, depth: 0 };
        return stages.end(at);
      case 'prime:tried': {
        const { prime, usable, degrees } = event;
        return add(trace.primes, () => ({ at, prime, usable, degrees, within: stages.within }));
      }
      case 'prime:chosen':
        return this.choose(event, at);
      case 'precision:reached':
        return this.raise(event, at);
      case 'lattice:reduced': {
        // The lattice of a prime ideal serves reconstruction, and is not meant to shrink.
        if (event.stage === 'ideal-lattice') break;
        const step = (trace.lattice.at(-1)?.step ?? 0) + 1;
        trace.lattice = appended(trace.lattice, {
          at,
          step,
          series: this.lift.series,
          value: event.dimension,
        });
        return;
      }
      case 'factor:found':
      case 'divisor:found': {
        const { type, degree, stage, modularFactors, precision } = event;
        const isIrreducible = type === 'factor:found';
        return add(trace.findings, () => ({
          at,
          degree,
          isIrreducible,
          stage,
          modularFactors,
          precision,
          within: stages.within,
        }));
      }
      case 'degree:reached':
        // One for each degree and prime would crowd out all other notes.
        if (trace.stages.some(({ stage, since }) => stage === 'prime-selection' && since !== undefined))
          return;
    }
    add(trace.notes, () => ({ at, type: event.type, text: describe(event) }));
  }

  private raise({ bits, exponent }: RunEvent<'precision:reached'>, at: number): void {
    const { trace } = this;
    const { series, prime, bound } = this.lift;
    const reach = (point: { value: number; exponent: number }): void => {
      const step = (trace.precision.at(-1)?.step ?? (prime ? -1 : 0)) + 1;
      trace.precision = appended(trace.precision, { at, step, series, bound, ...point });
    };
    if (prime && trace.precision.at(-1)?.series !== series)
      reach({ value: Math.round(Math.log2(prime)), exponent: 1 });
    reach({ value: bits, exponent });
  }

  private choose({ prime, degrees, depth, boundBits }: RunEvent<'prime:chosen'>, at: number): void {
    this.lift = { series: this.lift.series + 1, depth: depth - 1, prime, bound: boundBits };
    const { items } = this.trace.primes;
    // Places of GF(q)(t) may have the same order and the same degrees. The first of equals wins.
    const row = items
      .slice(this.settledPrimes)
      .find((other) => other.prime === prime && String(other.degrees) === String(degrees));
    if (row) row.chosenAt = at;
    this.settledPrimes = items.length;
  }
}
