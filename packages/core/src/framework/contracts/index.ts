// The invariants of each role, checked on a user's strategy while it runs. A later stage that is fed a wrong
// lift or a wrong modular factor might never end, so these faults cannot wait for the check of the answer.
import { PluginError } from '../../errors.js';
import { label } from '../plugin-shape.js';
import type { Strategy } from '../roles.js';
import type { Run } from '../run.js';
import type { Inspect } from './factors.js';
import { checkedLifter } from './lifter.js';
import { checkedModularFactorer, checkedSplitter } from './splitters.js';

/** The stage in which the work of a user's strategy is checked. A comparison leaves its time out. */
export const CHECK_STAGE = 'plugin-check';

/** The same strategy, except that it throws a `PluginError` on breaking an invariant of its role. */
export function underContract<S extends Strategy>(strategy: S, run: Run): S {
  const inspect: Inspect = (findFault) => {
    const fault = run.stage(CHECK_STAGE, {}, findFault);
    if (fault) throw new PluginError(label(strategy), fault);
  };
  const checked = (plain: Strategy): object => {
    if (plain.role === 'lifter') return checkedLifter(plain, inspect);
    if (plain.role === 'modularFactorer') return checkedModularFactorer(plain, inspect);
    return plain.role === 'extensionSplitter' ? checkedSplitter(plain, inspect) : {};
  };
  const overrides = checked(strategy);
  if (Object.keys(overrides).length === 0) return strategy;
  return { role: strategy.role, name: strategy.name, ...overrides } as S;
}
