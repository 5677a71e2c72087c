import { PluginError, PolyfactorError } from '../errors.js';
import type { FieldDescription, RingWithSymbols } from '../text/index.js';
import type { GlobalRing } from '../algebra/rings/place.js';
import { label } from './plugin-shape.js';
import type { Widening } from './questions/widening.js';
import { type FieldContext, type Plugin, type Problems, type Role, ROLES, type Strategies } from './roles.js';
import type { Choice } from './run.js';
import { bindArguments, readSelection } from './selection.js';
import type { StrategyBase } from './strategy.js';
import { describe } from './untyped.js';

/** A strategy and where it came from. */
export interface Registration {
  readonly strategy: Strategies[Role];
  readonly plugin: string;
  readonly builtIn: boolean;
}

/** A registered strategy, ready to run. */
export type Candidate<R extends Role = Role> = Choice<R> & Registration;

export function ringsOf(strategy: Strategies[Role]): readonly GlobalRing[] {
  return ('rings' in strategy && strategy.rings) || ['Z'];
}

export function supports({ strategy }: Pick<Choice<Role>, 'strategy'>, problem: Problems[Role]): boolean {
  const base: StrategyBase<Problems[Role]> = strategy;
  if ('place' in problem && !ringsOf(strategy).includes(problem.place.over)) return false;
  try {
    return base.supports ? base.supports(problem) : true;
  } catch (cause) {
    if (cause instanceof PolyfactorError) throw cause;
    throw new PluginError(label(strategy), `threw in supports(): ${String(cause)}`, { cause });
  }
}

/** The strategies that one factorizer knows, by role and name. */
export class Registry {
  /** Whether a user's plugin has advice of its own for `auto`. */
  readonly isAdvised: boolean;
  /** The methods that `auto` may try first. */
  readonly shortcuts: readonly Candidate<'method'>[];
  private readonly byRole = new Map<Role, Candidate[]>();
  private readonly all: readonly Candidate[];
  private readonly latestFirst: readonly Plugin[];

  constructor(
    readonly registrations: readonly Registration[],
    plugins: readonly Plugin[],
  ) {
    this.all = registrations.map((entry) => ({ ...entry, parameters: bindArguments(entry.strategy, {}) }));
    this.latestFirst = plugins.toReversed();
    for (const role of ROLES)
      this.byRole.set(
        role,
        this.all.filter(({ strategy }) => strategy.role === role),
      );
    this.isAdvised = plugins.some(
      ({ name, auto = {} }) => Object.keys(auto).length > 0 && !this.isBuiltIn(name),
    );
    this.shortcuts = this.candidates('method').filter(({ strategy }) => strategy.isShortcut);
    for (const candidate of this.all) {
      const { role, name } = candidate.strategy;
      const first = this.find(role, name).find(({ strategy }) =>
        ringsOf(strategy).some((ring) => ringsOf(candidate.strategy).includes(ring)),
      );
      if (first && first !== candidate) {
        const sources = `by plugin "${first.plugin}" and by plugin "${candidate.plugin}"`;
        throw new PluginError(label(candidate.strategy), `is registered twice, ${sources}`);
      }
    }
  }

  /** What a selection names, with its parameters checked: nothing for `auto`, and at most one strategy for each ring. */
  select<R extends Role>(role: R, selection: unknown): Candidate<R>[] {
    if (!ROLES.includes(role))
      throw new PolyfactorError(
        'unknown-strategy',
        `unknown role ${describe(role)}; the roles are ${ROLES.join(', ')}`,
      );
    const { name, given } = readSelection(role, selection);
    if (name === 'auto') {
      if (Object.keys(given).length === 0) return [];
      throw new PolyfactorError('unknown-strategy', `${role} "auto" takes no parameters`);
    }
    const found = this.find(role, name);
    if (found.length > 0)
      return found.map((entry) => ({ ...entry, parameters: bindArguments(entry.strategy, given) }));
    const valid = ['auto', ...new Set(this.candidates(role).map(({ strategy }) => strategy.name))].join(', ');
    throw new PolyfactorError('unknown-strategy', `unknown ${role} ${describe(name)}; choose from ${valid}`);
  }

  /** The field from the latest plugin that can build it. */
  buildField(description: FieldDescription, context: FieldContext): RingWithSymbols<unknown> | undefined {
    for (const plugin of this.latestFirst) {
      const field = plugin.buildField?.(description, context);
      if (field) return field;
    }
    return undefined;
  }

  /** What the plugins offer for questions that need larger fields, the latest first. */
  get widenings(): Widening[] {
    return this.latestFirst.flatMap(({ widening }) => widening ?? []);
  }

  /** The registry as it would be without a user's plugins. */
  builtInOnly(): Registry {
    const registrations = this.registrations.filter(({ builtIn }) => builtIn);
    const plugins = this.latestFirst.filter(({ name }) => this.isBuiltIn(name));
    return new Registry(registrations, plugins.reverse());
  }

  /** The first advice of a plugin that `fits`, or else the first registered strategy that does. */
  auto<R extends Role>(
    role: R,
    problem: Problems[R],
    fits: (candidate: Candidate<R>) => boolean,
  ): Candidate<R> | undefined {
    for (const plugin of this.latestFirst) {
      const advice = plugin.auto?.[role]?.(problem);
      const fitting = advice === undefined ? undefined : this.advised(role, advice, plugin).find(fits);
      if (fitting) return fitting;
    }
    return this.candidates(role).find(
      (candidate) =>
        !('isShortcut' in candidate.strategy && candidate.strategy.isShortcut) && fits(candidate),
    );
  }

  /** What a plugin's advice names. Most advice is a bare name, which needs no reading. */
  private advised<R extends Role>(role: R, advice: string, plugin: Plugin): Candidate<R>[] {
    const named = this.find(role, advice);
    if (named.length > 0) return named;
    let cause: unknown;
    try {
      const selected = this.select(role, advice);
      if (selected.length > 0) return selected;
    } catch (error) {
      cause = error;
    }
    const fault = `picked the unknown ${role} ${describe(advice)} for auto`;
    throw new PluginError(`plugin "${plugin.name}"`, fault, { cause });
  }

  private find<R extends Role>(role: R, name: string): Candidate<R>[] {
    return this.candidates(role).filter(({ strategy }) => strategy.name === name);
  }

  private candidates<R extends Role>(role: R): Candidate<R>[] {
    return (this.byRole.get(role) ?? []) as Candidate<R>[];
  }

  private isBuiltIn(plugin: string): boolean {
    return this.registrations.some((entry) => entry.builtIn && entry.plugin === plugin);
  }
}
