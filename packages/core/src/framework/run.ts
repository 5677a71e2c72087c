import type { Deadline } from '../deadline.js';
import type { Random } from '../algebra/random.js';
import type { Polynomial, Product } from '../algebra/sparse/index.js';
import type { EventData, EventName } from './events.js';
import type { Problems, Role, Strategies } from './roles.js';
import type { StrategySelection } from './selection.js';
import type { Arguments } from './strategy.js';

/** A strategy with the values of its parameters. */
export interface Choice<R extends Role> {
  readonly strategy: Strategies[R];
  readonly parameters: Arguments;
}

/** The context of one call to `factor`, handed to every strategy. */
export interface Run {
  readonly random: Random;
  /** What `random` starts from, for a kernel that has a source of its own. */
  readonly seed?: number;
  readonly deadline: Deadline;
  /** Whether deflation, cyclotomic detection and the like may be used. */
  readonly shortcuts: boolean;
  /** Whether a shortcut may also leave roles with nothing to do. It may not if the user has asked for a strategy. */
  readonly skipsRoles?: boolean;
  emit<Name extends EventName>(type: Name, data: EventData[Name]): void;
  /** Adds to a counter of the strategy's own, by default 1. Comparisons show it under this name. */
  count(name: string, amount?: number): void;
  /** Runs `body` between `stage:start` and `stage:end`, checking the deadline first. */
  stage<T>(name: string, data: EventData['stage:start'], body: () => T): T;
  /**
   * The strategy that the call names if it supports the problem, and otherwise the pick of `auto`. The result lists it.
   * A plugin's strategy is never offered itself or its callers, so it can wrap another or fall back on one.
   * @param selection takes the place of the call's own, as in `'heuristic-2:share=1'`
   * @example
   * const { strategy, parameters } = run.choose('lifter', problem, 'quadratic-tree');
   * return strategy.start(problem, run, parameters);
   */
  choose<R extends Role>(role: R, problem: Problems[R], selection?: StrategySelection): Choice<R>;
  /** As {@link Run.choose}, but only if the caller has named a strategy, and it supports the problem. */
  named<R extends Role>(role: R, problem: Problems[R]): Choice<R> | undefined;
  /** Whether the call names a strategy for this role. A shortcut that would bypass the role can then give way. */
  isNamed(role: Role): boolean;
  /** Factors a smaller problem, over any ring, within this run. */
  factor<E>(f: Polynomial<E>): Product<E>;
  /** The gcd of two polynomials in the same ring and variables, within this run. */
  gcd<E>(f: Polynomial<E>, g: Polynomial<E>): Polynomial<E>;
}

/** State that the steps of one run share, such as a cache. It is made on first use, and dropped with the run. */
export function perRun<T>(create: () => T): (run: Run) => T {
  const states = new WeakMap<Run, T>();
  return (run) => {
    const state = states.get(run) ?? create();
    states.set(run, state);
    return state;
  };
}
