import type { Lift, LiftProblem, Run } from '@polyfactor/core';

/** Starts the run's lifter on a problem, and says which one that is. */
export function startLift<E>(problem: LiftProblem<E>, run: Run): { strategy: string; lift: Lift<E> } {
  const { strategy, parameters } = run.choose('lifter', problem);
  const lift = run.stage('lifting', { strategy: strategy.name, degree: problem.polynomial.degree }, () =>
    strategy.start(problem, run, parameters),
  );
  // A lifter answers over the ring that it was asked about.
  return { strategy: strategy.name, lift: lift as Lift<E> };
}
