// What is injected in place of a strategy. It asks each call's run for the real one, so that the result lists it,
// its parameters get their defaults, and its contract is checked.
import { type Call, forwarding, invoke } from '../forwarding.js';
import { functionsOf } from '../plugin-shape.js';
import { ringsOf, supports } from '../registry.js';
import type { Problems, Role, Strategy } from '../roles.js';
import type { StrategySelection } from '../selection.js';

function answer(role: Role, call: Call, selection?: StrategySelection): unknown {
  const { strategy, parameters } = call.run.choose(role, call.operands[0], selection);
  return invoke(strategy, { ...call, parameters });
}

/** Stands for whichever strategy a call chooses in this role. */
export function roleDelegate(role: Role): Strategy {
  const [required] = functionsOf(role);
  const model = { role, name: 'auto', [required]: true } as unknown as Strategy;
  return forwarding(model, (call) => answer(role, call));
}

/** Stands for the strategies of one role and name. Of the parameters that it is given, it takes those it knows. */
export function namedDelegate(namesakes: readonly Strategy[]): Strategy {
  const { role, name, parameters: declared = {} } = namesakes[0];
  const delegate = forwarding(namesakes[0], (call) => {
    const known = Object.entries(call.parameters ?? {}).filter(([key]) => key in declared);
    return answer(role, call, { name, parameters: Object.fromEntries(known) });
  });
  return Object.assign(delegate, {
    rings: namesakes.flatMap(ringsOf),
    supports: (problem: Problems[Role]) => namesakes.some((strategy) => supports({ strategy }, problem)),
  });
}
