import type { Plugin, Strategy } from '../roles.js';
import { isList, isRecord } from '../untyped.js';

/** A class whose instances are strategies. If it is `@injectable`, a container supplies its arguments. */
export type StrategyClass<S extends Strategy = Strategy> = new (...injected: never[]) => S;

/** What `plugins` takes: a strategy, its class, or a plugin of such. */
export type PluginSource =
  | Strategy
  | StrategyClass
  | (Omit<Plugin, 'strategies'> & { readonly strategies: readonly (Strategy | StrategyClass)[] });

/** What a plugin lists as its strategies, or else the lone strategy or class. Nothing is checked yet. */
export function membersOf(source: unknown): readonly unknown[] {
  return isRecord(source) && isList(source.strategies) ? source.strategies : [source];
}

export function isClass(member: unknown): member is StrategyClass {
  return typeof member === 'function' && member.prototype !== undefined;
}

/** Whether a source is or lists a class, and so can be checked only once that is constructed. */
export function holdsClass(source: unknown): boolean {
  return membersOf(source).some(isClass);
}
