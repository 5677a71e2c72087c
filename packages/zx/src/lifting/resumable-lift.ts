import type { Lift, LiftProblem, Place, Poly } from '@polyfactor/core';
import type { Schedule } from './schedule.js';

/**
 * Takes the factors through these precisions, of which there is at least one. f is their monic product, at the last
 * of them or higher. It must return the monic factors in their order, at exactly the last.
 */
export type Advance<E> = (f: Poly<E>, steps: readonly number[]) => readonly Poly<E>[];

/**
 * Builds what a method keeps between steps, from factors that are known to this precision. It is called before the
 * first step, at precision 1, and again after factors are dropped, at the precision reached.
 */
export type Prepare<E> = (factors: readonly Poly<E>[], precision: number) => Advance<E>;

/**
 * The bookkeeping that all lifters share. A method brings its schedule and its steps. The schedule must be empty
 * just when the target is already reached.
 */
export class ResumableLift<E> implements Lift<E> {
  precision = 1;
  steps = 0;
  private readonly place: Place<E>;
  private polynomial: Poly<E>;
  private current: readonly Poly<E>[];
  private advance?: Advance<E>;
  private monic?: { readonly image: Poly<E>; readonly precision: number };

  constructor(
    problem: LiftProblem<E>,
    private readonly schedule: Schedule,
    private readonly prepare: Prepare<E>,
  ) {
    ({ place: this.place, polynomial: this.polynomial, factors: this.current } = problem);
  }

  raise(target: number): void {
    const steps = this.schedule(this.precision, target);
    const last = steps.at(-1);
    if (last === undefined) return;
    this.advance ??= this.prepare(this.current, this.precision);
    this.current = this.advance(this.monicImage(last), steps);
    this.precision = last;
    this.steps += steps.length;
  }

  factors(): readonly Poly<E>[] {
    return [...this.current];
  }

  nextPrecision(target: number): number {
    return this.schedule(this.precision, target).at(0) ?? this.precision;
  }

  drop(indices: readonly number[], cofactor: Poly<E>): void {
    this.polynomial = cofactor;
    this.current = this.current.filter((_, index) => !indices.includes(index));
    this.advance = this.monic = undefined;
  }

  /** It grows by half at least, so that raising by many small steps costs no more than by one. */
  private monicImage(needed: number): Poly<E> {
    if (!this.monic || this.monic.precision < needed) {
      const precision = Math.max(needed, Math.ceil(1.5 * (this.monic?.precision ?? 0)));
      this.monic = { image: this.place.reduce(this.polynomial, precision).monic(), precision };
    }
    return this.monic.image;
  }
}
