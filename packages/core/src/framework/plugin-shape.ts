import { PluginError } from '../errors.js';
import { type Plugin, type Role, ROLES, type Strategy } from './roles.js';
import { describe, isList, isRecord } from './untyped.js';

const FUNCTIONS: Readonly<Record<Role, { required: string; optional: readonly string[] }>> = {
  method: { required: 'factor', optional: ['squareFree', 'gcd', 'roots', 'irreducibility'] },
  modularFactorer: { required: 'factor', optional: ['pattern'] },
  lifter: { required: 'start', optional: [] },
  earlyDetector: { required: 'detect', optional: [] },
  recombiner: { required: 'recombine', optional: [] },
  extensionSplitter: { required: 'split', optional: [] },
  leadingCoeffDistributor: { required: 'distribute', optional: [] },
  multivariateLifter: { required: 'lift', optional: [] },
};

/** The names of the functions that do a role's work, the required one first. */
export function functionsOf(role: Role): string[] {
  return [FUNCTIONS[role].required, ...FUNCTIONS[role].optional];
}

const NAME = /^[A-Za-z0-9][A-Za-z0-9-]*$/;

/** How errors name a strategy: `lifter "mine"`. */
export function label({ role, name }: Strategy): string {
  return `${role} "${name}"`;
}

/** Checks what a user passed as a plugin. A lone strategy becomes a plugin of the same name. */
export function toPlugin(value: unknown): Plugin {
  if (isRecord(value) && !('strategies' in value)) {
    assertStrategy(value);
    return { name: value.name, strategies: [value] };
  }
  assertPlugin(value);
  return value;
}

function assertPlugin(value: unknown): asserts value is Plugin {
  if (!isRecord(value)) {
    throw new PluginError('a plugin', `must be a strategy or { name, strategies }, not ${describe(value)}`);
  }
  const { name, strategies, auto = {} } = value;
  if (typeof name !== 'string' || name === '') throw new PluginError('a plugin', 'needs a name');
  const fault = (text: string): PluginError => new PluginError(`plugin "${name}"`, text);
  if (!isList(strategies)) throw fault(`needs an array of strategies, not ${describe(strategies)}`);
  for (const strategy of strategies) assertStrategy(strategy);
  if (value.buildField !== undefined && typeof value.buildField !== 'function') {
    throw fault(`has ${describe(value.buildField)} as buildField, not a function`);
  }
  if (!isRecord(auto)) throw fault(`has ${describe(auto)} as auto, which must map roles to functions`);
  for (const [role, rule] of Object.entries(auto)) {
    if (!isRole(role)) throw fault(`has an auto rule for "${role}"; the roles are ${ROLES.join(', ')}`);
    if (typeof rule !== 'function') throw fault(`has ${describe(rule)} as auto.${role}, not a function`);
  }
}

function assertStrategy(value: unknown): asserts value is Strategy {
  if (!isRecord(value)) throw new PluginError('a strategy', `must be an object, not ${describe(value)}`);
  const { name, role, parameters = {} } = value;
  if (typeof name !== 'string' || !NAME.test(name) || name === 'auto') {
    const rule = 'needs a name of letters, digits and hyphens, other than "auto"';
    throw new PluginError('a strategy', `${rule}, and has ${describe(name)}`);
  }
  if (!isRole(role)) {
    throw new PluginError(
      `strategy "${name}"`,
      `has the role ${describe(role)}; the roles are ${ROLES.join(', ')}`,
    );
  }
  const fault = (text: string): PluginError => new PluginError(`${role} "${name}"`, text);
  const expect = (type: string, keys: readonly string[]): void => {
    const wrong = keys.find((key) => value[key] !== undefined && typeof value[key] !== type);
    if (wrong) throw fault(`has ${describe(value[wrong])} as ${wrong}, not a ${type}`);
  };
  const { required, optional } = FUNCTIONS[role];
  if (typeof value[required] !== 'function') throw fault(`needs a function ${required}()`);
  expect('function', ['supports', ...optional]);
  expect('string', ['description', 'citation']);
  const { rings = [] } = value;
  if (!isList(rings) || rings.some((ring) => ring !== 'Z' && ring !== 'GF(q)[t]'))
    throw fault('must list as its rings only "Z" and "GF(q)[t]"');
  if (!isRecord(parameters)) throw fault(`has ${describe(parameters)} as parameters, not an object`);
  for (const [key, parameter] of Object.entries(parameters)) {
    if (!isParameter(parameter)) {
      throw fault(`must give its parameter ${key} a description, and a number, boolean or string as default`);
    }
  }
}

function isRole(value: unknown): value is Role {
  return ROLES.some((role) => role === value);
}

function isParameter(value: unknown): boolean {
  return (
    isRecord(value) &&
    typeof value.description === 'string' &&
    ['number', 'boolean', 'string'].includes(typeof value.default)
  );
}
