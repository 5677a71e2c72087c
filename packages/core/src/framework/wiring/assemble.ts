import { EventEmitter } from 'eventemitter3';
import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { PolyfactorError } from '../../errors.js';
import { Engine } from '../engine.js';
import type { EventBus } from '../events.js';
import type { Factorizer } from '../factorizer.js';
import { applyOptions, assertObject, type FactorizerOptions, STANDARD_SETTINGS } from '../options.js';
import { toPlugin } from '../plugin-shape.js';
import { Registry } from '../registry.js';
import { type Plugin, ROLES } from '../roles.js';
import { describe, isList, isRecord } from '../untyped.js';
import { globalContainer, Injector } from './injector.js';
import { holdsClass } from './sources.js';
import { DEFAULTS, EVENTS, PLUGINS } from './tokens.js';

function heldBy<T>(container: DependencyContainer | undefined, token: InjectionToken<T>): T[] {
  return container?.isRegistered(token, true) ? container.resolveAll(token) : [];
}

/** Stands for a factorizer that does not exist yet. */
function forwardReference(current: () => Factorizer | undefined): Factorizer {
  return new Proxy({} as Factorizer, {
    get(_target, key): unknown {
      const factorizer = current();
      if (!factorizer) throw new Error('the factorizer is not ready until its strategies are constructed');
      const member: unknown = Reflect.get(factorizer, key);
      return typeof member === 'function' ? member.bind(factorizer) : member;
    },
  });
}

/** The plugins in their order, and then the strategies that the container holds by role. */
function injected(sources: readonly unknown[], injector: Injector, hasParent: boolean): Plugin[] {
  const plain = sources.filter((source) => !holdsClass(source)).map(toPlugin);
  for (const strategy of plain.flatMap(({ strategies }) => strategies)) injector.offer(strategy);
  const plugins = sources.map((source) => injector.instantiate(source));
  return hasParent
    ? [...plugins, ...ROLES.flatMap((role) => injector.registered(role)).map(toPlugin)]
    : plugins;
}

function registryOf(plugins: readonly Plugin[], builtInCount: number): Registry {
  const registrations = plugins.flatMap(({ name, strategies }, index) =>
    strategies.map((strategy) => ({ strategy, plugin: name, builtIn: index < builtInCount })),
  );
  return new Registry(
    ROLES.flatMap((role) => registrations.filter(({ strategy }) => strategy.role === role)),
    plugins,
  );
}

/**
 * Wires a factorizer from a distribution's plugins and then a user's. Both register alike. They differ only in that
 * answers which involved a user's strategy are checked. Plain objects need no container, so none is loaded for them.
 */
export function assembleFactorizer(builtIns: readonly Plugin[], options: FactorizerOptions = {}): Factorizer {
  assertObject(options);
  const { plugins: extras = [], container, ...defaults } = options;
  if (!isList(extras))
    throw new PolyfactorError('syntax', `plugins must be an array, not ${describe(extras)}`);
  if (container !== undefined && !(isRecord(container) && 'createChildContainer' in container))
    throw new PolyfactorError('syntax', `container must be one of tsyringe's, not ${describe(container)}`);

  const sources = [...builtIns, ...heldBy(container, PLUGINS), ...extras];
  const events: EventBus = heldBy(container, EVENTS).at(-1) ?? new EventEmitter();
  const built: { engine?: Engine } = {};
  const parent = container ?? (sources.some(holdsClass) ? globalContainer() : undefined);
  const injector =
    parent &&
    new Injector(
      parent,
      events,
      forwardReference(() => built.engine),
    );
  const plugins = injector ? injected(sources, injector, container !== undefined) : sources.map(toPlugin);
  const registry = registryOf(plugins, builtIns.length);
  const settings = [...heldBy(container, DEFAULTS), defaults].reduce(
    (base, layer) => applyOptions(base, layer, registry),
    STANDARD_SETTINGS,
  );
  return (built.engine = new Engine(registry, settings, events));
}
