// A bundler copies a module that is named by its URL as it is, and a worker has no import map, so in a browser nothing
// resolves a plugin's `import … from 'polyfactor'`. Such imports are pointed here at the copy that is running.
import * as core from '@polyfactor/core';
import { parse } from 'es-module-lexer/js';
import * as root from '../synchronous.js';
import * as toolkit from '../toolkit/index.js';
import { importModule, isNode, type Module, pluginIn } from './modules.js';

const OFFERED: ReadonlyMap<string, object> = new Map<string, object>([
  ['polyfactor', root],
  ['polyfactor/core', core],
  ['polyfactor/toolkit', toolkit],
]);
const REMEDY = 'esbuild PLUGIN --bundle --format=esm --external:polyfactor';
/** Vite turns a small file into a `data:` URL, which is too long for a message. */
const LONGEST_NAME = 200;

/** Modules are evaluated once, and so are these. */
const linked = new Map<string, Promise<Module>>();

async function importText(source: string): Promise<Module> {
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  return importModule(url).finally(() => URL.revokeObjectURL(url));
}

/** The URL of a module with the exports of this namespace. It is handed them before anything else imports it. */
async function standIn(namespace: object): Promise<string> {
  const names = Object.keys(namespace).join();
  const source = `export let ${names}; export const $fill = (given) => { ({ ${names} } = given); };`;
  const url = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  ((await importModule(url)) as { $fill(given: object): void }).$fill(namespace);
  return url;
}

async function targetOf(specifier: string, importer: string): Promise<string> {
  const namespace = OFFERED.get(specifier);
  if (namespace) return standIn(namespace);
  if (/^(?:[./]|[a-z]+:)/.test(specifier) && URL.canParse(specifier, importer))
    return new URL(specifier, importer).href;
  throw new Error(
    `it imports "${specifier}", and only ${[...OFFERED.keys()].join(', ')} are at hand; make it one file with ${REMEDY}`,
  );
}

/** @param failure why the browser could not import the module by itself */
async function link(url: string, failure: unknown): Promise<Module> {
  // A browser fails to resolve or to fetch with a TypeError.
  if (!(failure instanceof TypeError)) throw failure;
  const response = await fetch(url).catch(() => undefined);
  let source = response?.ok ? await response.text() : '';
  // A page is what many servers give for a missing file.
  if (/^\s*(?:<|$)/.test(source)) throw failure;
  const imports = parse(source)[0].filter(({ n, d }) => n !== undefined && d === -1);
  if (imports.length === 0) throw failure;
  for (const { n = '', s, e } of imports.toReversed())
    source = source.slice(0, s) + (await targetOf(n, url)).replaceAll("'", '%27') + source.slice(e);
  return importText(source).catch((error: unknown) => {
    const advice = `it must be one file of JavaScript, as from ${REMEDY}, and a content security policy must allow blob:`;
    throw new Error(`${String(error)}; ${advice}`, { cause: error });
  });
}

function load(specifier: string): Promise<Module> {
  if (isNode) return importModule(specifier);
  const module =
    linked.get(specifier) ?? importModule(specifier).catch((error: unknown) => link(specifier, error));
  linked.set(specifier, module);
  return module;
}

/** @param specifiers as `import` takes them */
export function loadPlugins(specifiers: readonly string[]): Promise<core.PluginSource[]> {
  return Promise.all(
    specifiers.map((specifier) => pluginIn(load(specifier), specifier.slice(0, LONGEST_NAME))),
  );
}
