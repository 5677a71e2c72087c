import { PolyfactorError } from '../errors.js';
import { label } from './plugin-shape.js';
import type { Role, Strategy } from './roles.js';
import type { Arguments, Parameter } from './strategy.js';
import { describe, isRecord } from './untyped.js';

/** Names a strategy: `auto`, `NAME`, `NAME:key=value,key=value`, or the same as an object. */
export type StrategySelection = string | { readonly name: string; readonly parameters?: Arguments };

type Given = Readonly<Record<string, unknown>>;

function refusal(message: string): PolyfactorError {
  return new PolyfactorError('unknown-strategy', message);
}

/** Takes a {@link StrategySelection} apart. The values of its parameters are not yet checked. */
export function readSelection(role: Role, selection: unknown): { name: string; given: Given } {
  if (typeof selection === 'string') {
    const [name, settings] = splitAt(':', selection);
    return { name, given: settings ? readSettings(role, settings) : {} };
  }
  if (isRecord(selection)) {
    const { name, parameters = {}, ...rest } = selection;
    if (typeof name === 'string' && isRecord(parameters) && Object.keys(rest).length === 0) {
      return { name, given: parameters };
    }
  }
  throw refusal(
    `${role} must be a name or { name, parameters }, and is ${describe(selection)} of another form`,
  );
}

function splitAt(separator: string, text: string): [string, string | undefined] {
  const at = text.indexOf(separator);
  return at < 0 ? [text.trim(), undefined] : [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function readSettings(role: Role, text: string): Given {
  const given = new Map<string, string>();
  for (const setting of text.split(',')) {
    const [key, value] = splitAt('=', setting);
    if (value === undefined) throw refusal(`write the ${role}'s parameter ${describe(key)} as key=value`);
    if (given.has(key)) throw refusal(`the ${role}'s parameter ${describe(key)} is given twice`);
    given.set(key, value);
  }
  return Object.fromEntries(given);
}

/** Checks the given values against the strategy's parameters, and fills in the defaults. */
export function bindArguments(strategy: Strategy, given: Given): Arguments {
  const declared = strategy.parameters ?? {};
  const keys = Object.keys(declared);
  const stray = Object.keys(given).find((key) => !keys.includes(key));
  if (stray !== undefined) {
    const valid = keys.length > 0 ? `its parameters are ${keys.join(', ')}` : 'it takes none';
    throw refusal(`${label(strategy)} has no parameter ${describe(stray)}; ${valid}`);
  }
  const bind = (key: string): Arguments[string] => {
    const value = given[key] === undefined ? declared[key].default : convert(given[key], declared[key]);
    if (value !== undefined) return value;
    throw refusal(
      `${key} of ${label(strategy)} must be ${domain(declared[key])}, not ${describe(given[key])}`,
    );
  };
  return Object.freeze(Object.fromEntries(keys.map((key) => [key, bind(key)])));
}

/** The value in the parameter's type, or `undefined` when it lies outside the parameter's domain. */
function convert(value: unknown, parameter: Parameter): Arguments[string] | undefined {
  if (typeof parameter.default === 'string') return typeof value === 'string' ? value : undefined;
  if (typeof parameter.default === 'boolean')
    return [true, false].find((b) => value === b || value === `${b}`);
  const number = typeof value === 'string' && value !== '' ? Number(value) : value;
  const valid =
    typeof number === 'number' &&
    number >= (parameter.minimum ?? -Infinity) &&
    (!parameter.integer || Number.isSafeInteger(number));
  return valid ? number : undefined;
}

function domain({ default: example, integer, minimum }: Parameter): string {
  if (typeof example === 'string') return 'a string';
  if (typeof example === 'boolean') return 'true or false';
  return `${integer ? 'a whole' : 'a'} number${minimum === undefined ? '' : ` of at least ${minimum}`}`;
}
