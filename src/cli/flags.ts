import { resolve } from 'node:path';
import { existsSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import {
  type Arithmetic,
  type Factorizer,
  type Notice,
  PluginError,
  type PluginSource,
  type Role,
  ROLES,
} from '@polyfactor/core';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { messageOf } from '../async/messages.js';
import { importModule, pluginIn } from '../async/modules.js';
import { createFactorizer } from '../built-in.js';

/** The values of the flags that {@link addFactorizerFlags} adds. */
export type FactorizerFlags = { readonly [R in Role]?: string } & {
  readonly plugin?: readonly string[];
  readonly shortcuts?: boolean;
  readonly arithmetic?: Arithmetic;
  readonly trustPlugins?: boolean;
};

function words(role: Role): string[] {
  return role.split(/(?=[A-Z])/).map((word) => word.toLowerCase());
}

/** `--early-detector` for `earlyDetector`. */
export function flagOf(role: Role): string {
  return `--${words(role).join('-')}`;
}

/** Reads a flag's value as a positive number of seconds. */
export function seconds(text: string): number {
  if (Number.isFinite(Number(text)) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a positive number of seconds.');
}

export function seed(text: string): number {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 32) return Number(text);
  throw new InvalidArgumentError(`Give a whole number from 0 to ${2 ** 32 - 1}.`);
}

export function pattern(text: string): RegExp {
  try {
    return new RegExp(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

export function wholeNumber(text: string): number {
  if (/^\d{1,9}$/.test(text) && Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 up.');
}

/** Collects the values of a flag that may be given several times. */
export function repeated(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

export function names(text: string): string[] {
  return text.trim().split(/\s*,\s*|\s+/);
}

export function pluginFlag(): Option {
  return new Option('--plugin <path>', 'load strategies from a JavaScript module (repeatable)').argParser(
    repeated,
  );
}

/** Adds a flag for each role, and the others that shape a factorizer. */
export function addFactorizerFlags(command: Command): Command {
  command.optionsGroup('Strategies (NAME or NAME:key=value,…; see "polyfactor strategies"):');
  for (const role of ROLES) {
    command.option(`${flagOf(role)} <name>`, `the ${words(role).join(' ')} (default: auto)`);
  }
  return command
    .addOption(pluginFlag())
    .option('--trust-plugins', "only multiply out what a plugin's strategies find")
    .option('--no-shortcuts', 'turn off deflation, cyclotomic detection and the like')
    .addOption(arithmeticFlag());
}

export function arithmeticFlag(): Option {
  const description = 'classical is the schoolbook kind that the papers assume';
  return new Option('--arithmetic <kind>', description).choices(['fast', 'classical']);
}

/** The factorizer that the flags describe. */
export async function factorizerFor(
  flags: FactorizerFlags,
  onNotice?: (notice: Notice) => void,
): Promise<Factorizer> {
  return createFactorizer({
    ...Object.fromEntries(ROLES.map((role) => [role, flags[role]])),
    plugins: await Promise.all((flags.plugin ?? []).map(loadPlugin)),
    shortcuts: flags.shortcuts,
    arithmetic: flags.arithmetic,
    trustPlugins: flags.trustPlugins,
    onNotice,
  });
}

async function loadPlugin(path: string): Promise<PluginSource> {
  if (!existsSync(path)) throw new PluginError(`plugin ${path}`, 'cannot be loaded: there is no such file');
  return pluginIn(importModule(pathToFileURL(resolve(path)).href), path);
}
