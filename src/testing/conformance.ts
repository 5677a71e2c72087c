import {
  type Arguments,
  type FactorizerOptions,
  type FactorOptions,
  type Factorizer,
  PluginError,
  PolyfactorError,
  Random,
  type Role,
  type Strategy,
  type StrategyClass,
  toPlugin,
} from '@polyfactor/core';
import { createFactorizer } from '../index.js';
import { type Trial, trialsFor } from './trials.js';

/** The strategy is registered under this name, so that a built-in one can be checked too. */
const ALIAS = 'under-test';

export interface CheckOptions {
  /** Draws other inputs. The default is 1. */
  readonly seed?: number;
  /** How many inputs to draw; by default 48. */
  readonly inputs?: number;
  /** Values for the strategy's own parameters. */
  readonly parameters?: Arguments;
  /** The limit on one call; by default 20 seconds. */
  readonly timeoutMs?: number;
  /** For a class, the container that holds what it injects. */
  readonly container?: FactorizerOptions['container'];
}

export interface CheckReport {
  readonly inputs: number;
  /** On how many of them the strategy really ran. It is at least 1. */
  readonly exercised: number;
}

/** A strategy broke an invariant of its role. */
export class ConformanceError extends Error {
  override readonly name: string = 'ConformanceError';

  /**
   * @param culprit such as `lifter "mine"`
   * @param invariant what it did
   * @param input the polynomial and the options of a call to `factor` that shows the fault
   */
  constructor(
    readonly culprit: string,
    readonly invariant: string,
    readonly input?: { readonly polynomial: string; readonly options: FactorOptions },
    options?: ErrorOptions,
  ) {
    const where = input && `\n  input: ${input.polynomial}\n  options: ${JSON.stringify(input.options)}`;
    super(`${culprit} ${invariant}${where ?? ''}`, options);
  }
}

/** Answers to other names, but its methods still see the object that they were written for. */
function aliasOf(strategy: Strategy): Strategy {
  const get = (_target: Strategy, key: string | symbol): unknown => {
    const value: unknown = key === 'name' ? ALIAS : Reflect.get(strategy, key);
    return typeof value === 'function' ? value.bind(strategy) : value;
  };
  return new Proxy({} as Strategy, { get, has: (_target, key) => key in strategy });
}

/** A strategy in a factorizer, which knows it by the alias. */
interface Subject {
  readonly factorizer: Factorizer;
  readonly role: Role;
  readonly name: string;
  readonly alias: string;
}

function install(
  strategy: Strategy | StrategyClass,
  { timeoutMs = 20_000, container }: CheckOptions,
): Subject {
  try {
    const isClass = typeof strategy === 'function';
    if (!isClass) toPlugin(strategy);
    const plugin = { name: ALIAS, strategies: [isClass ? strategy : aliasOf(strategy)] };
    const factorizer = createFactorizer({ plugins: [plugin], container, timeoutMs });
    const [{ role, name: alias }] = factorizer.strategies().filter((info) => info.plugin === ALIAS);
    return { factorizer, role, alias, name: isClass ? alias : strategy.name };
  } catch (cause) {
    throw new ConformanceError(
      cause instanceof PluginError ? cause.culprit : 'a strategy',
      invariantOf(cause),
    );
  }
}

/** Runs one input twice, and returns whether the strategy ran. The factorizer itself checks each step. */
function runTrial({ factorizer, role, alias }: Subject, text: string, options: FactorOptions): boolean {
  const f = factorizer.parse(text, { over: options.over });
  const [first, second] = [0, 1].map(() => {
    const events: unknown[] = [];
    const record = (event: unknown): number => events.push(event);
    factorizer.events.on('*', record);
    try {
      return { result: factorizer.factor(f, options), events: JSON.stringify(events) };
    } finally {
      factorizer.events.off('*', record);
    }
  });
  if (first.events !== second.events) {
    throw new PluginError(
      ALIAS,
      'gave different events for the same input and seed: draw from run.random only',
    );
  }
  if (role === 'method') {
    const square = f.multiply(first.result.factors[0].factor);
    factorizer.squareFree(square, options);
    factorizer.gcd(square, f.multiply(f), options);
  }
  return first.result.strategies[role]?.includes(alias) ?? false;
}

function invariantOf(error: unknown): string {
  if (error instanceof PluginError) return error.message.slice(error.culprit.length + 1);
  if (error instanceof PolyfactorError && error.code === 'timeout') return `did not finish: ${error.message}`;
  return `threw ${String(error)}`;
}

/**
 * Runs a strategy of any role on seeded inputs, beside several of the built-in ones in the other roles.
 * @throws {@link ConformanceError} at the first fault, and when the strategy supports none of the inputs
 */
export function checkStrategy(strategy: Strategy | StrategyClass, options?: CheckOptions): CheckReport {
  return checkRole(undefined, strategy, options);
}

/** As {@link checkStrategy}, for a strategy that must have this role if one is given. */
export function checkRole(
  expected: Role | undefined,
  strategy: Strategy | StrategyClass,
  options: CheckOptions = {},
): CheckReport {
  const { seed = 1, inputs = 48, parameters } = options;
  const subject = install(strategy, options);
  const { role, name, alias } = subject;
  if (expected && role !== expected)
    throw new ConformanceError(`${expected} "${name}"`, `must have the role "${expected}"`);
  const selection = { [role]: { name: alias, parameters } };
  // A constant needs no strategy, so this only refuses bad parameters.
  subject.factorizer.factor('1', selection);
  const exercises = ({ polynomial, options: given }: Trial): boolean => {
    const settings = { ...given, seed, shortcuts: false };
    try {
      return runTrial(subject, polynomial, { ...settings, ...selection });
    } catch (cause) {
      const input = {
        polynomial,
        options: { ...settings, [role]: parameters ? { name, parameters } : name },
      };
      throw new ConformanceError(`${role} "${name}"`, invariantOf(cause), input, { cause });
    }
  };
  const exercised = trialsFor(role, inputs, new Random(seed)).filter(exercises).length;
  if (exercised === 0) throw new ConformanceError(`${role} "${name}"`, `ran on none of the ${inputs} inputs`);
  return { inputs, exercised };
}
