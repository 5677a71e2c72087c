import { type Factorizer, holdsClass, PluginError, type PluginSource, toPlugin } from '@polyfactor/core';
import { createFactorizer } from '../built-in.js';
import { messageOf } from './messages.js';

/** Loads a module whose default export is a plugin or a strategy. */
export async function importPlugin(specifier: string, name: string = specifier): Promise<PluginSource> {
  try {
    const module = (await import(/* webpackIgnore: true */ /* @vite-ignore */ specifier)) as {
      default?: unknown;
    };
    if (module.default === undefined) throw new Error('it has no default export');
    return holdsClass(module.default) ? (module.default as PluginSource) : toPlugin(module.default);
  } catch (error) {
    throw new PluginError(`plugin ${name}`, `cannot be loaded: ${messageOf(error)}`, { cause: error });
  }
}

export async function factorizerWith(specifiers: readonly string[]): Promise<Factorizer> {
  return createFactorizer({ plugins: await Promise.all(specifiers.map((url) => importPlugin(url))) });
}
