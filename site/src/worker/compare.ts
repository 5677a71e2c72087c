import { createFactorizer, type Factorizer } from 'polyfactor';
import { compare, type CompareInput, drawFamily } from 'polyfactor/bench/browser';
import type { Plan, Reply, Send } from './messages.js';

function inputsOf(
  { family, sweep, draws, polynomials, over, options }: Plan,
  factorizer: Factorizer,
): CompareInput[] {
  const drawn = family
    ? drawFamily(family, { sweep, draws, seed: options.seed, over: factorizer.parseField(over ?? 'Z') })
    : [];
  return [...polynomials.map((poly) => ({ poly, over })), ...drawn];
}

export function carryOut(plan: Plan, send: Send, factorizer: Factorizer = createFactorizer()): Reply {
  const start = performance.now();
  const inputs = inputsOf(plan, factorizer);
  let begun = 0;
  const onInput = (id: string): void =>
    send({ type: 'progress', text: `Timing input ${++begun} of ${inputs.length}: ${id}…` });
  send({ type: 'comparison', comparison: compare({ ...plan.options, factorizer, inputs, onInput }) });
  return { type: 'done', ms: performance.now() - start };
}
