import type { DependencyContainer, InjectionToken } from 'tsyringe';
import { PluginError } from '../../errors.js';
import type { EventBus } from '../events.js';
import type { Factorizer } from '../factorizer.js';
import { toPlugin } from '../plugin-shape.js';
import { type Plugin, type Role, ROLES, type Strategy } from '../roles.js';
import { isRecord } from '../untyped.js';
import { namedDelegate, roleDelegate } from './delegates.js';
import { holdsClass, isClass, membersOf, type StrategyClass } from './sources.js';
import { EVENTS, FACTORIZER, roleToken, strategyToken } from './tokens.js';

/** The global container of tsyringe. It is loaded only when a class needs it, which Node can do synchronously. */
export function globalContainer(): DependencyContainer {
  try {
    const require = process.getBuiltinModule('node:module').createRequire(import.meta.url);
    if (!('getMetadata' in Reflect)) require('reflect-metadata/lite');
    return (require('tsyringe') as typeof import('tsyringe')).container;
  } catch (cause) {
    const remedy = "import { container } from 'polyfactor/container', and pass it to createFactorizer";
    throw new PluginError('a strategy that is a class', `needs a container here: ${remedy}`, { cause });
  }
}

/** Constructs the classes among one factorizer's plugins, in a child container that holds its strategies and services. */
export class Injector {
  private readonly scope: DependencyContainer;
  private readonly known: Strategy[] = [];

  constructor(
    private readonly parent: DependencyContainer,
    events: EventBus,
    factorizer: Factorizer,
  ) {
    this.scope = parent
      .createChildContainer()
      .registerInstance(EVENTS, events)
      .registerInstance(FACTORIZER, factorizer);
  }

  /** Makes a strategy available to the classes that are constructed after this. */
  offer(strategy: Strategy): void {
    const { role, name } = strategy;
    this.known.push(strategy);
    const namesakes = this.known.filter((other) => other.role === role && other.name === name);
    this.provide(strategyToken(role, name), namedDelegate(namesakes));
  }

  /** The plugin with an instance in place of each class. */
  instantiate(source: unknown): Plugin {
    if (!holdsClass(source)) return toPlugin(source);
    const strategies = membersOf(source).map((member) =>
      this.adopt(isClass(member) ? this.construct(member) : member),
    );
    return toPlugin(isRecord(source) ? { ...source, strategies } : strategies[0]);
  }

  /** The strategies that the parent holds under a role's token. */
  registered(role: Role): Strategy[] {
    const token = roleToken(role);
    if (!this.parent.isRegistered(token, true)) return [];
    // tsyringe looks the registrations up before it calls this, so they may inject their own token too.
    const scope = this.withRoles(role);
    scope.beforeResolution(token, () => this.bindRole(scope, role), { frequency: 'Once' });
    const strategies = this.blaming(`a ${role} in the container`, () => scope.resolveAll(token));
    return strategies.map((strategy) => this.adopt(strategy));
  }

  private adopt(value: unknown): Strategy {
    const [strategy] = toPlugin(value).strategies;
    this.offer(strategy);
    return strategy;
  }

  private construct(type: StrategyClass): Strategy {
    return this.blaming(`class ${type.name}`, () =>
      this.withRoles().resolve(type as InjectionToken<Strategy>),
    );
  }

  /** A scope in which each role's token, bar one, stands for the choice of each call. */
  private withRoles(except?: Role): DependencyContainer {
    const scope = this.scope.createChildContainer();
    for (const role of ROLES) if (role !== except) this.bindRole(scope, role);
    return scope;
  }

  private bindRole(scope: DependencyContainer, role: Role): void {
    scope.registerInstance(roleToken(role), roleDelegate(role));
  }

  /** What the parent registers wins, so that a test can put a stand-in there. */
  private provide(token: InjectionToken<Strategy>, strategy: Strategy): void {
    if (!this.parent.isRegistered(token, true)) this.scope.registerInstance(token, strategy);
  }

  private blaming<T>(culprit: string, resolve: () => T): T {
    try {
      return resolve();
    } catch (cause) {
      const reason = cause instanceof Error ? cause.message : String(cause);
      throw new PluginError(culprit, `cannot be constructed: ${reason}`, { cause });
    }
  }
}
