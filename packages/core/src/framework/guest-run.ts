import type { Role, Problems, Strategy } from './roles.js';
import type { Choice, Run } from './run.js';
import type { StrategySelection } from './selection.js';

/** The plugins' strategies that are at work, each called by the one before. */
export type Callers = readonly Strategy[];

/** A run that can leave some strategies out of its choices. */
export interface HostRun extends Run {
  choose<R extends Role>(
    role: R,
    problem: Problems[R],
    selection?: StrategySelection,
    callers?: Callers,
  ): Choice<R>;
  named<R extends Role>(role: R, problem: Problems[R], callers?: Callers): Choice<R> | undefined;
}

/** The run as a plugin's strategy sees it: the same, except that it never offers one of the callers. */
export function guestRun(host: HostRun, callers: Callers): Run {
  return {
    random: host.random,
    seed: host.seed,
    deadline: host.deadline,
    shortcuts: host.shortcuts,
    emit: (type, data) => host.emit(type, data),
    count: (name, amount) => host.count(name, amount),
    stage: (name, data, body) => host.stage(name, data, body),
    choose: (role, problem, selection) => host.choose(role, problem, selection, callers),
    named: (role, problem) => host.named(role, problem, callers),
    isNamed: (role) => host.isNamed(role),
    factor: (f) => host.factor(f),
    gcd: (f, g) => host.gcd(f, g),
  };
}
