import { EventEmitter } from 'eventemitter3';
import { Deadline } from '../deadline.js';
import { HostError, PluginError, PolyfactorError } from '../errors.js';
import { withArithmetic } from '../kernels/arithmetic.js';
import { Random } from '../algebra/random.js';
import { Polynomial, type Product } from '../algebra/sparse/index.js';
import type { ExtensionBuilder, ParseOptions } from '../text/index.js';
import { CHECK_STAGE, underContract } from './contracts/index.js';
import type { EventBus, EventData, EventName } from './events.js';
import type { StrategiesUsed } from './factorization.js';
import { forwarding, invoke } from './forwarding.js';
import { type Callers, guestRun, type HostRun } from './guest-run.js';
import type { Settings } from './options.js';
import { label } from './plugin-shape.js';
import { differenceFrom, productFault } from './product.js';
import { type Candidate, type Registry, supports } from './registry.js';
import { Reporter } from './reporter.js';
import { type Problems, type Role, ROLES, type Strategy } from './roles.js';
import type { Choice, Run } from './run.js';
import type { StrategySelection } from './selection.js';
import { trivialGcd } from './trivial-gcd.js';

const TASKS = {
  factor: 'factoring',
  squareFree: 'square-free decomposition',
  gcd: 'a gcd',
  roots: 'finding roots',
  irreducibility: 'a test of irreducibility',
} as const;

/** Each says what is wrong with a result that a user's strategy had a hand in. */
interface Checks<T> {
  /** Cheap, and always made. */
  readonly fault: (result: T) => string | undefined;
  readonly confirm: (result: T, builtIn: ActiveRun) => string | undefined;
}

/** The {@link Run} of one call. All the state of the call lives here, and is dropped with it. */
export class ActiveRun implements HostRun {
  readonly seed: number;
  readonly shortcuts: boolean;

  private source?: Random;
  private readonly reporter: Reporter;
  private readonly used = new Set<Strategy>();
  /** The strategies in `used` that came from a user's plugin. */
  private readonly guests = new Set<Strategy>();
  private guestTurns = 0;
  private views?: Map<string, Run>;

  constructor(
    readonly settings: Settings,
    readonly registry: Registry,
    events: EventBus,
    readonly deadline: Deadline = new Deadline(settings.timeoutMs),
  ) {
    this.seed = settings.seed;
    this.shortcuts = settings.shortcuts;
    this.reporter = new Reporter(events);
  }

  get skipsRoles(): boolean {
    return this.shortcuts && !this.registry.isAdvised && Object.keys(this.settings.named).length === 0;
  }

  get random(): Random {
    return (this.source ??= new Random(this.seed));
  }

  /** How this call reads text: under its deadline too. */
  get reading(): ParseOptions {
    const { settings, registry, deadline } = this;
    const buildExtension: ExtensionBuilder = (description) =>
      registry.buildField(description, {
        ...settings.reading,
        deadline,
        factor: (f) => {
          const { unit, factors } = this.silent().factor(f);
          return { unit, factors: factors.toSorted((a, b) => a.factor.compare(b.factor)) };
        },
      });
    return { ...settings.reading, deadline, buildExtension };
  }

  emit<Name extends EventName>(type: Name, data: EventData[Name]): void {
    this.reporter.emit(type, data);
  }

  count(name: string, amount: number = 1): void {
    if (typeof name !== 'string' || !Number.isFinite(amount))
      throw new TypeError('run.count takes a name and a finite number');
    this.reporter.emit('count', { name, amount });
  }

  stage<T>(name: string, data: EventData['stage:start'], body: () => T): T {
    this.deadline.check();
    return this.reporter.stage(name, data, body);
  }

  choose<R extends Role>(
    role: R,
    problem: Problems[R],
    selection?: StrategySelection,
    callers: Callers = [],
  ): Choice<R> {
    const named = selection === undefined ? undefined : this.registry.select(role, selection);
    const choice = this.pick(role, problem, ({ strategy }) => !callers.includes(strategy), named);
    if (!choice) throw new PolyfactorError('unsupported', `no ${role} supports this problem`);
    if (choice.builtIn) return choice;
    const strategy = this.hosted<R>(choice, callers);
    return { ...choice, strategy: this.settings.trustPlugins ? strategy : underContract(strategy, this) };
  }

  named<R extends Role>(role: R, problem: Problems[R], callers: Callers = []): Choice<R> | undefined {
    const named: readonly Candidate<R>[] = this.settings.named[role] ?? [];
    const isOffered = named.some(
      (candidate) => !callers.includes(candidate.strategy) && supports(candidate, problem),
    );
    return isOffered ? this.choose(role, problem, undefined, callers) : undefined;
  }

  isNamed(role: Role): boolean {
    return (this.settings.named[role]?.length ?? 0) > 0;
  }

  factor<E>(f: Polynomial<E>): Product<E> {
    return this.decompose('factor', f);
  }

  /** Hands f to a method, unless it is a constant. */
  decompose<E>(task: 'factor' | 'squareFree', f: Polynomial<E>): Product<E> {
    if (f.isZero()) throw new PolyfactorError('zero', 'the polynomial is zero, which has no factorization');
    if (f.isConstant()) return { unit: f.leadingCoefficient, factors: [] };
    // A method answers over the ring that it was asked about.
    return this.withMethod(task, f, ({ strategy, parameters }) => strategy[task]?.(f, this, parameters), {
      fault: (product) => productFault(f, product, this.deadline),
      confirm: (product, builtIn) => differenceFrom(builtIn.decompose(task, f), product),
    }) as Product<E>;
  }

  /** For polynomials in the same ring and variables. */
  gcd<E>(f: Polynomial<E>, g: Polynomial<E>): Polynomial<E>;
  gcd(f: Polynomial, g: Polynomial): Polynomial {
    const harder = g.usedVariables().length > f.usedVariables().length ? g : f;
    return (
      trivialGcd(f, g) ??
      this.withMethod('gcd', harder, ({ strategy, parameters }) => strategy.gcd?.(f, g, this, parameters), {
        fault: (gcd) => (gcd instanceof Polynomial ? undefined : 'a gcd that is no polynomial'),
        confirm: (gcd, builtIn) => (builtIn.gcd(f, g).equals(gcd) ? undefined : 'a wrong gcd'),
      })
    );
  }

  strategiesUsed(): StrategiesUsed {
    const used: { [R in Role]?: string[] } = {};
    const ordered =
      this.used.size > 1
        ? [...this.used].sort((a, b) => ROLES.indexOf(a.role) - ROLES.indexOf(b.role))
        : this.used;
    ordered.forEach(({ role, name }) => {
      if (!(used[role] ??= []).includes(name)) used[role].push(name);
    });
    return used;
  }

  /** Has a method do the task. Any method can answer a question, by factoring if it has no better way. */
  withMethod<T>(
    task: keyof typeof TASKS,
    f: Polynomial,
    body: (method: Choice<'method'>) => T | undefined,
    checks: Checks<T>,
  ): T {
    const turnsBefore = this.guestTurns;
    const isQuestion = task === 'roots' || task === 'irreducibility';
    const preferred = this.skipsRoles ? this.registry.shortcuts : this.settings.named.method;
    const method = this.pick(
      'method',
      f,
      ({ strategy }) => isQuestion || strategy[task] !== undefined,
      preferred,
    );
    if (!method) {
      const names = f.usedVariables();
      const kind = `${names.length > 1 ? 'several variables' : 'one variable'} (${names.join(', ')})`;
      throw new PolyfactorError(
        'unsupported',
        `no method supports ${TASKS[task]} in ${kind} over ${f.ring.name}`,
      );
    }
    try {
      return this.stage(task, { strategy: method.strategy.name, degree: f.totalDegree }, () => {
        const result = withArithmetic(this.settings.arithmetic, () =>
          body(method.builtIn ? method : { ...method, strategy: this.hosted<'method'>(method, []) }),
        );
        if (!result) throw this.blame('led to no result');
        if (this.guestTurns > turnsBefore) this.stage(CHECK_STAGE, {}, () => this.check(result, checks));
        return result;
      });
    } catch (error) {
      const explained = [PolyfactorError, PluginError, HostError].some((kind) => error instanceof kind);
      if (explained || this.guests.size === 0 || this.reporter.listenerFailed) throw error;
      throw this.blame(`led to an error: ${error instanceof Error ? error.message : String(error)}`, error);
    }
  }

  /** A product can be right and its factors still reducible, so the built-in strategies confirm the answer. */
  private check<T>(result: T, { fault, confirm }: Checks<T>): void {
    // A lifter's contract leaves it no room to be wrong.
    const isTrusted = this.settings.trustPlugins || [...this.guests].every(({ role }) => role === 'lifter');
    const found = fault(result) ?? (isTrusted ? undefined : this.askBuiltIns((run) => confirm(result, run)));
    if (found) throw this.blame(`led to ${found}`);
  }

  /** A run that no one hears, with no plugins and no named strategies. */
  private silent(): ActiveRun {
    const settings = { ...this.settings, named: {}, shortcuts: true, arithmetic: 'fast' as const };
    return new ActiveRun(settings, this.registry.builtInOnly(), new EventEmitter(), this.deadline);
  }

  /** If the built-in strategies cannot do the task, they have no objection. */
  private askBuiltIns(objection: (run: ActiveRun) => string | undefined): string | undefined {
    try {
      return objection(this.silent());
    } catch (error) {
      if (error instanceof PolyfactorError && error.code === 'unsupported') return undefined;
      throw error;
    }
  }

  /** A plugin's strategy, on a view of this run that lasts for the whole call, as `perRun` expects. */
  private hosted<R extends Role>(
    { strategy, parameters }: Choice<R>,
    callers: Callers,
  ): Choice<R>['strategy'] {
    const chain = [...callers, strategy];
    const key = chain.map((caller) => [...this.guests].indexOf(caller)).join();
    const run = (this.views ??= new Map<string, Run>()).get(key) ?? guestRun(this, chain);
    this.views.set(key, run);
    return forwarding(strategy, (call) =>
      invoke(strategy, { ...call, run, parameters: call.parameters ?? parameters }),
    );
  }

  private pick<R extends Role>(
    role: R,
    problem: Problems[R],
    able: (candidate: Candidate<R>) => boolean,
    named: readonly Candidate<R>[] = this.settings.named[role] ?? [],
  ): Candidate<R> | undefined {
    const fits = (candidate: Candidate<R>): boolean => able(candidate) && supports(candidate, problem);
    const choice = named.find(fits) ?? this.registry.auto(role, problem, fits);
    if (choice) this.used.add(choice.strategy);
    if (choice && !choice.builtIn) {
      this.guests.add(choice.strategy);
      this.guestTurns++;
    }
    return choice;
  }

  private blame(fault: string, cause?: unknown): PluginError {
    const suspects = this.guests.size > 0 ? this.guests : this.used;
    return new PluginError([...suspects].map(label).join(' or '), fault, { cause });
  }
}
