#!/usr/bin/env node
// On a small input most of the time goes to compiling, and Node 20 keeps no code cache for ES modules.
// So `factor` is also built as one plain script, which starts from the bytecode that the build saved.

type Entry = typeof import('./factor-only.js');

/** The name of that script, set by the build. It holds a hash, since V8 matches a cache to its source by length alone. */
declare const FACTOR_SCRIPT: string;

const { existsSync, readFileSync } = process.getBuiltinModule('node:fs');
const { Script } = process.getBuiltinModule('node:vm');

/** V8 ignores a cache from another version of itself, and compiles the source. */
function loadFactorScript(): Entry {
  const filename = `${import.meta.dirname}/${FACTOR_SCRIPT}`;
  const cachedData = existsSync(`${filename}.cache`) ? readFileSync(`${filename}.cache`) : undefined;
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext() as Entry;
}

const words = process.argv.slice(2);
// A plugin may import the library, and must then meet the same classes as the command.
const isPlainFactor = words[0] === 'factor' && !words.some((word) => word.startsWith('--plugin'));
const { main } = isPlainFactor ? loadFactorScript() : await import('./all-commands.js');
await main(words);

export {};
