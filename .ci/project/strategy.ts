// A class-based strategy as a researcher might write it, in a strict project that has installed the package.
import { createFactorizer, type Lift, type Lifter, type LiftProblem, type Run } from 'polyfactor';
import { container, strategyToken } from 'polyfactor/container';
import { checkLifter } from 'polyfactor/testing';
import { doublingSchedule, FactorPair, ResumableLift } from 'polyfactor/toolkit';
import { inject, injectable } from 'tsyringe';

/** Lifts two factors itself, and leaves more to a built-in lifter. */
@injectable()
class TwoFactors implements Lifter {
  readonly role = 'lifter';
  readonly name = 'two-factors';

  constructor(@inject(strategyToken('lifter', 'quadratic-parallel')) private readonly fallback: Lifter) {}

  start(problem: LiftProblem, run: Run): Lift {
    if (problem.factors.length > 2) return this.fallback.start(problem, run, {});
    return new ResumableLift(problem, doublingSchedule, ([g, h], from) => {
      const pair = new FactorPair(problem.place, g, h, from);
      return (f, steps) => {
        for (const precision of steps) pair.liftTo(problem.place.resize(f, precision), precision);
        return [pair.g, pair.h];
      };
    });
  }
}

checkLifter(TwoFactors, { inputs: 12 });
for (const parent of [undefined, container]) {
  const factorizer = createFactorizer({ container: parent, plugins: [TwoFactors], lifter: 'two-factors' });
  const result = factorizer.factor('(x - 1000)*(x + 2000)*(x + 3)');
  const ran = `${result.toString()} by ${String(result.strategies.lifter)}`;
  if (ran !== '(x - 1000)*(x + 3)*(x + 2000) by two-factors,quadratic-parallel') throw new Error(ran);
}
