import type { DependencyContainer } from 'tsyringe';
import { PolyfactorError } from '../errors.js';
import type { Arithmetic } from '../kernels/arithmetic.js';
import type { ParseOptions } from '../text/index.js';
import type { Candidate, Registry } from './registry.js';
import { type Role, ROLES } from './roles.js';
import type { StrategySelection } from './selection.js';
import { describe, isList, isRecord } from './untyped.js';
import type { PluginSource } from './wiring/sources.js';

/** A strategy for any of the roles. Each defaults to `auto`. */
export type StrategyOptions = { readonly [R in Role]?: StrategySelection };

/** The options of one call. `over`, `variables`, `limits` and `onNotice` say how text is read. */
export interface FactorOptions
  extends StrategyOptions, Pick<ParseOptions, 'over' | 'variables' | 'limits' | 'onNotice'> {
  /** A whole number below 2^32, by default 1. It may change the time, never the answer. */
  readonly seed?: number;
  /** The call throws a `timeout` error after this long. By default it never does. */
  readonly timeoutMs?: number;
  /** `false` turns off deflation, cyclotomic detection and the like. */
  readonly shortcuts?: boolean;
  /** By default `fast`. `classical` is the schoolbook arithmetic that the papers' analyses assume. */
  readonly arithmetic?: Arithmetic;
  /** `true` only multiplies out what a plugin's strategies find. By default every step of theirs is confirmed. */
  readonly trustPlugins?: boolean;
}

/** The options that bear on reading text. */
export type ReadingOptions = Pick<FactorOptions, 'over' | 'variables' | 'limits' | 'onNotice' | 'timeoutMs'>;

/** Extra strategies, and the defaults for every call. */
export interface FactorizerOptions extends FactorOptions {
  readonly plugins?: readonly PluginSource[];
  /** A tsyringe container. Classes are constructed in a child of it, and what it holds under our tokens is used. */
  readonly container?: DependencyContainer;
}

/** Options that have been checked, with the defaults filled in. */
export interface Settings {
  readonly seed: number;
  readonly timeoutMs: number;
  readonly shortcuts: boolean;
  readonly arithmetic: Arithmetic;
  readonly trustPlugins: boolean;
  readonly reading: ParseOptions;
  /** The roles for which a strategy is named, and no others. */
  readonly named: { readonly [R in Role]?: readonly Candidate<R>[] };
}

export const STANDARD_SETTINGS: Settings = {
  seed: 1,
  timeoutMs: Infinity,
  shortcuts: true,
  arithmetic: 'fast',
  trustPlugins: false,
  reading: {},
  named: {},
};

type Rule = readonly [requirement: string, test: (value: unknown) => boolean];

const RULES: Readonly<Record<Exclude<keyof FactorOptions, Role>, Rule>> = {
  over: ['a field, such as "GF(7)"', (v) => typeof v === 'string' || (isRecord(v) && 'characteristic' in v)],
  variables: ['an array of names', (v) => isList(v) && v.every((name) => typeof name === 'string')],
  limits: ['an object', isRecord],
  onNotice: ['a function', (v) => typeof v === 'function'],
  seed: [`a whole number from 0 to ${2 ** 32 - 1}`, (v) => typeof v === 'number' && v >>> 0 === v],
  timeoutMs: ['a number of milliseconds, 0 or more', (v) => typeof v === 'number' && v >= 0],
  shortcuts: ['true or false', (v) => typeof v === 'boolean'],
  arithmetic: ['"fast" or "classical"', (v) => v === 'fast' || v === 'classical'],
  trustPlugins: ['true or false', (v) => typeof v === 'boolean'],
};

const NAMES: readonly string[] = [...Object.keys(RULES), ...ROLES];

export function assertObject(options: unknown): void {
  if (!isRecord(options)) {
    throw new PolyfactorError('syntax', `the options must be an object, not ${describe(options)}`);
  }
}

/** Callers in plain JavaScript have no compiler to catch these. */
function validate(options: FactorOptions): void {
  assertObject(options);
  const rules: Partial<Record<string, Rule>> = RULES;
  for (const [name, value] of Object.entries(options)) {
    if (name === 'plugins' || name === 'container')
      throw new PolyfactorError('syntax', `give ${name} to createFactorizer, not to a call`);
    if (!NAMES.includes(name)) {
      throw new PolyfactorError(
        'syntax',
        `unknown option ${describe(name)}; the options are ${NAMES.join(', ')}`,
      );
    }
    const rule = rules[name];
    if (rule && value !== undefined && !rule[1](value)) {
      throw new PolyfactorError('syntax', `${name} must be ${rule[0]}, not ${describe(value)}`);
    }
  }
}

function withNamed(named: Settings['named'], selections: [Role, Candidate[]][]): Settings['named'] {
  const all = Object.entries({ ...named, ...Object.fromEntries(selections) });
  return Object.fromEntries(all.filter(([, candidates]) => candidates.length > 0));
}

/** `base`, with each option that is not `undefined` put in its place. */
export function applyOptions(base: Settings, options: FactorOptions, registry: Registry): Settings {
  validate(options);
  const overridden = ROLES.filter((role) => options[role] !== undefined);
  return {
    seed: options.seed ?? base.seed,
    timeoutMs: options.timeoutMs ?? base.timeoutMs,
    shortcuts: options.shortcuts ?? base.shortcuts,
    arithmetic: options.arithmetic ?? base.arithmetic,
    trustPlugins: options.trustPlugins ?? base.trustPlugins,
    reading: {
      over: options.over ?? base.reading.over,
      variables: options.variables ?? base.reading.variables,
      limits: options.limits ?? base.reading.limits,
      onNotice: options.onNotice ?? base.reading.onNotice,
    },
    named:
      overridden.length === 0
        ? base.named
        : withNamed(
            base.named,
            overridden.map((role) => [role, registry.select(role, options[role])]),
          ),
  };
}
