import { type Lift, type LiftProblem, log2, type Poly, type Run } from '@polyfactor/core';

/** A lift by the run's lifter. */
export interface RunningLift<E> {
  readonly strategy: string;
  readonly lift: Lift<E>;
  /** Raises the lift within the stage `lifting`, reports the precision, and returns the factors. */
  readonly raise: (precision: number, degree: number) => readonly Poly<E>[];
}

/** Starts the run's lifter on a problem, and says which one that is. */
export function startLift<E>(problem: LiftProblem<E>, run: Run): RunningLift<E> {
  const chosen = run.choose('lifter', problem);
  const strategy = chosen.strategy.name;
  // A lifter answers over the ring that it was asked about.
  const lift = run.stage('lifting', { strategy, degree: problem.polynomial.degree }, () =>
    chosen.strategy.start(problem, run, chosen.parameters),
  ) as Lift<E>;
  const raise: RunningLift<E>['raise'] = (precision, degree) =>
    run.stage('lifting', { strategy, degree }, () => {
      const before = lift.steps ?? 0;
      lift.raise(precision);
      const factors = lift.factors();
      run.emit('precision:reached', {
        exponent: lift.precision,
        bits: Math.round(lift.precision * log2(problem.place.residueField.order)),
        factors: factors.length,
        steps: (lift.steps ?? 1) - before,
      });
      return factors;
    });
  return { strategy, lift, raise };
}
