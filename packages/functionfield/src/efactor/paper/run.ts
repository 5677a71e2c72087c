import type { Choice, Polynomial, Problems, Product, Role, Run, StrategySelection } from '@polyfactor/core';
import { NumberField } from '@polyfactor/numberfield';

/** The paper factors over a number field by Trager's algorithm, and lifts the variables as Wang does. */
const STRATEGIES: Partial<Record<Role, string>> = { extensionSplitter: 'trager', multivariateLifter: 'eez' };

/** The same run, with the paper's strategies in the roles for which the call names none. */
export function withPaperStrategies(run: Run): Run {
  const paperRun: Run = {
    random: run.random,
    deadline: run.deadline,
    shortcuts: run.shortcuts,
    emit: run.emit.bind(run),
    count: run.count.bind(run),
    stage: run.stage.bind(run),
    named: run.named.bind(run),
    isNamed: (role) => role in STRATEGIES || run.isNamed(role),
    gcd: run.gcd.bind(run),
    choose: <R extends Role>(role: R, problem: Problems[R], selection?: StrategySelection): Choice<R> =>
      selection === undefined
        ? (run.named(role, problem) ?? run.choose(role, problem, STRATEGIES[role]))
        : run.choose(role, problem, selection),
    factor<E>(f: Polynomial<E>): Product<E> {
      const general: Polynomial = f;
      if (!(general.ring instanceof NumberField) || f.usedVariables().length !== 1) return run.factor(f);
      const { strategy, parameters } = run.choose('method', general, 'number-field');
      return run.stage('factor', { strategy: strategy.name, degree: f.totalDegree }, () =>
        strategy.factor(general, paperRun, parameters),
      ) as Product<E>;
    },
  };
  return paperRun;
}
