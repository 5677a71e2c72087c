// A bundler copies a module that is named by its URL as it is, and a worker has no import map, so in a browser nothing
// resolves a plugin's `import … from 'polyfactor'`. Such imports are pointed here at the copy that is running.
import * as core from '@polyfactor/core';
import * as root from '../synchronous.js';
import * as toolkit from '../toolkit/index.js';
import { messageOf } from './messages.js';
import { importModule, isNode, type Module, pluginIn } from './modules.js';

const OFFERED: ReadonlyMap<string, object> = new Map<string, object>([
  ['polyfactor', root],
  ['polyfactor/core', core],
  ['polyfactor/toolkit', toolkit],
]);
/** The quoted name that ends an import or a re-export. A lexer would add to the time of every import of the root. */
const SPECIFIER = /(?<=\b(?:from|import)\s*)(['"])(polyfactor(?:\/\w+)?)\1(?=[ \t]*(?:;|$|\/[/*]))/gm;
const REMEDY =
  `in a browser a plugin must be one file of JavaScript that imports only ${[...OFFERED.keys()].join(', ')}, as from ` +
  '"esbuild PLUGIN --bundle --format=esm --external:polyfactor", and a content security policy must allow blob:';
/** Vite turns a small file into a `data:` URL, which is too long for a message. */
const LONGEST_NAME = 200;

/** Modules are evaluated once, and so are these. */
const linked = new Map<string, Promise<Module>>();

function urlOf(source: string): string {
  return URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
}

/** The URL of a module with the exports of this namespace. It is handed them before anything else imports it. */
async function standIn(namespace: object): Promise<string> {
  const names = Object.keys(namespace).join();
  const source = `export let ${names}; export const $fill = (given) => { ({ ${names} } = given); };`;
  const url = urlOf(source);
  ((await importModule(url)) as { $fill(given: object): void }).$fill(namespace);
  return url;
}

/** @param failure why the browser could not import the module by itself */
async function link(url: string, failure: unknown): Promise<Module> {
  // A browser fails to resolve or to fetch with a TypeError.
  if (!(failure instanceof TypeError)) throw failure;
  try {
    const source = await fetch(url).then(
      (response) => response.text(),
      () => '',
    );
    const names = new Set(Array.from(source.matchAll(SPECIFIER), (match) => match[2]));
    const targets = new Map<string, string>();
    for (const [name, namespace] of OFFERED) if (names.has(name)) targets.set(name, await standIn(namespace));
    if (targets.size === 0) throw failure;
    return await importModule(
      urlOf(
        source.replaceAll(SPECIFIER, (_all, _quote, name: string) =>
          JSON.stringify(targets.get(name) ?? name),
        ),
      ),
    );
  } catch (error) {
    throw new Error(`${messageOf(error).replace(/\.$/, '')}; ${REMEDY}`, { cause: error });
  }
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
