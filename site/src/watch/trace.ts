/** Something that happened this many milliseconds into the run. */
export interface Timed {
  readonly at: number;
}

/** A stretch of time. It has no end while it lasts. */
export interface Span extends Timed {
  end?: number;
}

/** All the visits to one stage under one strategy. */
export interface StageRow extends Timed {
  readonly stage: string;
  readonly strategy?: string;
  readonly depth: number;
  calls: number;
  /** The time of its finished visits, with the stages within them. */
  ms: number;
  /** When the visit began that is under way. */
  since?: number;
  spans: Span[];
}

/** The stage, such as `image`, that asked for the smaller problem in which something happened. */
interface Nested {
  readonly within?: string;
}

export interface PrimeRow extends Timed, Nested {
  readonly prime: number;
  readonly usable: boolean;
  readonly degrees?: readonly number[];
  chosenAt?: number;
}

/** A point of a plot. Those of one `series` belong to one lift or one lattice. */
export interface Step extends Timed {
  readonly step: number;
  readonly series: number;
  readonly value: number;
}

export interface PrecisionStep extends Step {
  readonly exponent: number;
  readonly bound?: number;
}

export interface Finding extends Timed, Nested {
  readonly degree: number;
  readonly isIrreducible: boolean;
  readonly stage: string;
  readonly modularFactors?: number;
  readonly precision?: number;
}

/** An event with no picture of its own. */
export interface Note extends Timed {
  readonly type: string;
  readonly text: string;
}

/** The first items of a list, and the length of all of it. */
export interface Capped<T> {
  readonly items: T[];
  total: number;
}

/** A run so far, in a size that is bounded however many events it sent. */
export interface Trace {
  now: number;
  events: number;
  readonly stages: StageRow[];
  readonly primes: Capped<PrimeRow>;
  precision: PrecisionStep[];
  lattice: Step[];
  readonly findings: Capped<Finding>;
  readonly notes: Capped<Note>;
}

/** The trace as it stood at an earlier time, except that the stages keep their totals. */
export function until(trace: Trace, now: number): Trace {
  if (now >= trace.now) return trace;
  const past = <T extends Timed>(items: readonly T[]): T[] => items.filter(({ at }) => at <= now);
  const capped = <T extends Timed>({ items }: Capped<T>): Capped<T> => ({
    items: past(items),
    total: past(items).length,
  });
  const { stages, primes, precision, lattice, findings, notes } = trace;
  return {
    ...trace,
    now,
    stages: stages.map((row) => ({ ...row, spans: past(row.spans) })),
    primes: capped(primes),
    precision: past(precision),
    lattice: past(lattice),
    findings: capped(findings),
    notes: capped(notes),
  };
}
