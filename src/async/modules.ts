import { holdsClass, PluginError, type PluginSource, toPlugin } from '@polyfactor/core';
import { messageOf } from './messages.js';

export const isNode: boolean = typeof process === 'object' && typeof process.getBuiltinModule === 'function';

/** A module that may hold a plugin. */
export interface Module {
  readonly default?: unknown;
}

/** An `import` that bundlers leave alone. */
export function importModule(specifier: string): Promise<Module> {
  return import(/* webpackIgnore: true */ /* @vite-ignore */ specifier) as Promise<Module>;
}

/** The plugin or the strategy that is the default export of a module. */
export async function pluginIn(loading: Promise<Module>, name: string): Promise<PluginSource> {
  try {
    const module = await loading;
    if (module.default === undefined) throw new Error('it has no default export');
    return holdsClass(module.default) ? (module.default as PluginSource) : toPlugin(module.default);
  } catch (error) {
    throw new PluginError(`plugin ${name}`, `cannot be loaded: ${messageOf(error)}`, { cause: error });
  }
}
