import { EventEmitter } from 'eventemitter3';
import { PolyfactorError } from '../errors.js';
import { Engine } from './engine.js';
import type { Factorizer } from './factorizer.js';
import { applyOptions, assertObject, type FactorizerOptions, STANDARD_SETTINGS } from './options.js';
import { toPlugin } from './plugin-shape.js';
import { type Registration, Registry } from './registry.js';
import { type Plugin, ROLES } from './roles.js';
import { container, DEFAULTS, EVENTS, PLUGINS, REGISTRATIONS, roleToken } from './tokens.js';
import { describe, isList } from './untyped.js';

/**
 * Wires a factorizer in a container of its own, from a distribution's plugins and then a user's. Both
 * register alike. They differ only in that answers which involved a user's strategy are checked.
 */
export function assembleFactorizer(builtIns: readonly Plugin[], options: FactorizerOptions = {}): Factorizer {
  assertObject(options);
  const { plugins: extras = [], ...defaults } = options;
  if (!isList(extras))
    throw new PolyfactorError('syntax', `plugins must be an array, not ${describe(extras)}`);
  const plugins = [...builtIns, ...extras].map(toPlugin);

  const scope = container.createChildContainer();
  plugins.forEach(({ name, strategies }, index) => {
    for (const strategy of strategies) {
      const registration: Registration = { strategy, plugin: name, builtIn: index < builtIns.length };
      scope.registerInstance(roleToken(strategy.role), registration);
    }
  });
  const filled = ROLES.map(roleToken).filter((token) => scope.isRegistered(token));
  scope.registerInstance(PLUGINS, plugins);
  scope.register(REGISTRATIONS, { useFactory: () => filled.flatMap((token) => scope.resolveAll(token)) });
  scope.registerSingleton(Registry);
  scope.registerInstance(DEFAULTS, applyOptions(STANDARD_SETTINGS, defaults, scope.resolve(Registry)));
  scope.registerInstance(EVENTS, new EventEmitter());
  return scope.resolve(Engine);
}
