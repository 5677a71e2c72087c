import type { Poly } from '../../algebra/dense/poly.js';
import type { Lift, Lifter, LiftProblem } from '../roles.js';
import { describe } from '../untyped.js';
import { factorsFault, type Inspect } from './factors.js';

/** Hensel's lemma makes the lift unique, so factors that pass are the right ones. */
function liftFault<E>(
  problem: LiftProblem<E>,
  factors: readonly Poly<E>[],
  precision: number,
): string | undefined {
  const { place, polynomial, factors: residues } = problem;
  const fault = factorsFault(factors, place.reduce(polynomial, precision).monic());
  if (fault) return fault;
  const inOrder =
    factors.length === residues.length && factors.every((u, i) => place.resize(u, 1).equals(residues[i]));
  return inOrder
    ? undefined
    : 'returned factors that are not the given ones modulo the prime, in their order';
}

function checkedLift<E>(lift: Lift<E>, problem: LiftProblem<E>, inspect: Inspect): Lift<E> {
  inspect(() =>
    typeof lift?.raise === 'function' && typeof lift.factors === 'function'
      ? undefined
      : 'must return from start() an object with precision, raise() and factors()',
  );
  const expectAtLeast = (least: number, value: number | undefined, what: string): void =>
    inspect(() =>
      Number.isInteger(value) && Number(value) >= least ? undefined : `${what} ${describe(value)}`,
    );
  const checked: Lift<E> = {
    get precision() {
      return lift.precision;
    },
    get steps() {
      return lift.steps;
    },
    raise(target) {
      lift.raise(target);
      expectAtLeast(target, lift.precision, `was asked for precision ${target}, and has the precision`);
    },
    factors() {
      const factors = lift.factors();
      inspect(() => liftFault(problem, factors, lift.precision));
      return factors;
    },
  };
  if (lift.nextPrecision) {
    checked.nextPrecision = (target) => {
      const next = lift.nextPrecision?.(target);
      expectAtLeast(lift.precision + 1, next, `is at precision ${lift.precision}, and gave as its next`);
      return Number(next);
    };
  }
  if (lift.drop) {
    checked.drop = (indices, polynomial) => {
      problem = { ...problem, polynomial, factors: problem.factors.filter((_, i) => !indices.includes(i)) };
      lift.drop?.(indices, polynomial);
    };
  }
  return checked;
}

export function checkedLifter<E>(lifter: Lifter<E>, inspect: Inspect): Pick<Lifter<E>, 'start'> {
  return {
    // The lifter gets a list of its own, which it may overwrite.
    start: (problem, run, parameters) =>
      checkedLift(
        lifter.start({ ...problem, factors: [...problem.factors] }, run, parameters),
        problem,
        inspect,
      ),
  };
}
