// On a small input most of the time goes to compiling, and Node 20 keeps no code cache for ES modules.
// So `factor` is also built as one plain script, which starts from the bytecode that the build saved.

type Entry = typeof import('./factor-only.js');

/** The name of that script, set by the build. It holds a hash, since V8 matches a cache to its source by length alone. */
declare const FACTOR_SCRIPT: string;
/** The CRC-32 of its cache. V8 runs damaged bytecode without looking, and then crashes or does worse. */
declare const FACTOR_CACHE_CHECKSUM: number;

const { readFileSync } = process.getBuiltinModule('node:fs');

function readCache(path: string): Buffer | undefined {
  try {
    const cache = readFileSync(path);
    return process.getBuiltinModule('node:zlib').crc32(cache) === FACTOR_CACHE_CHECKSUM ? cache : undefined;
  } catch {
    return undefined;
  }
}

/** Without a sound cache from the same version of V8, the source is compiled. */
export function loadFactorScript(): Entry {
  const { Script } = process.getBuiltinModule('node:vm');
  const filename = `${import.meta.dirname}/${FACTOR_SCRIPT}`;
  const cachedData = readCache(`${filename}.cache`);
  return new Script(readFileSync(filename, 'utf8'), { filename, cachedData }).runInThisContext() as Entry;
}
