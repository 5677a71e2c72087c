// Tokens are plain strings, so that they need no library and mean the same in every copy of polyfactor.
import type { InjectionToken } from 'tsyringe';
import type { EventBus } from '../events.js';
import type { Factorizer } from '../factorizer.js';
import type { FactorOptions } from '../options.js';
import type { Role, Strategies } from '../roles.js';
import type { PluginSource } from './sources.js';

/** Injects the strategy that each call chooses for a role. A strategy that is registered under it joins the role. */
export function roleToken<R extends Role>(role: R): InjectionToken<Strategies[R]> {
  return `polyfactor.${role}`;
}

/**
 * Injects one strategy by name: a built-in one, a plain object, or a class that comes earlier among the plugins.
 */
export function strategyToken<R extends Role>(role: R, name: string): InjectionToken<Strategies[R]> {
  return `polyfactor.${role}.${name}`;
}

/** The factorizer's event bus. One that the parent container holds is shared by all its factorizers. */
export const EVENTS: InjectionToken<EventBus> = 'polyfactor.events';
/** The factorizer that is being built. A strategy may use it once its constructor has returned. */
export const FACTORIZER: InjectionToken<Factorizer> = 'polyfactor.factorizer';
/** Each registration in the parent container is one more plugin. */
export const PLUGINS: InjectionToken<PluginSource> = 'polyfactor.plugins';
/** Options in the parent container, which those of `createFactorizer` override. */
export const DEFAULTS: InjectionToken<FactorOptions> = 'polyfactor.defaults';
