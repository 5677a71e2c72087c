import { functionsOf } from './plugin-shape.js';
import type { Problems, Role, Strategy } from './roles.js';
import type { Run } from './run.js';
import type { Arguments } from './strategy.js';

/** A call to one of a strategy's functions, such as `start(problem, run, parameters)`. */
export interface Call {
  readonly key: string;
  /** The problem, and for a gcd the second polynomial too. */
  readonly operands: readonly [Problems[Role], ...unknown[]];
  readonly run: Run;
  readonly parameters: Arguments | undefined;
}

/** Makes the call. The result is `undefined` if the strategy lacks the function. */
export function invoke(strategy: Strategy, { key, operands, run, parameters }: Call): unknown {
  const body: unknown = Reflect.get(strategy, key);
  return typeof body === 'function' ? body.call(strategy, ...operands, run, parameters) : undefined;
}

/** A strategy that looks like the model, and hands each call to `answer`. */
export function forwarding<S extends Strategy>(model: S, answer: (call: Call) => unknown): S {
  const { role, name, description, citation, parameters } = model;
  const rings = 'rings' in model ? model.rings : undefined;
  const copy = {
    role,
    name,
    description,
    citation,
    parameters,
    rings,
    supports: model.supports?.bind(model),
  };
  for (const key of functionsOf(role).filter((key) => Reflect.get(model, key))) {
    const arity = key === 'gcd' ? 2 : 1;
    Reflect.set(copy, key, (...given: unknown[]) =>
      answer({
        key,
        operands: given.slice(0, arity),
        run: given[arity],
        parameters: given[arity + 1],
      } as unknown as Call),
    );
  }
  return copy as unknown as S;
}
