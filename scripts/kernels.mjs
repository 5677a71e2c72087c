// Compiles each folder of packages/core/assembly that has an index.ts into an embedded WebAssembly module.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { whenChanged } from './stamp.mjs';

const SOURCES = 'packages/core/assembly';
const OUTPUT = 'packages/core/src/kernels/generated';
const FLAGS =
  '-O3 --noAssert --runtime stub --enable simd --use abort= --debug --importMemory --zeroFilledMemory';
/** The pages of 64 KiB for one module's static data. kernels/memory.ts has room for sixteen such slots. */
const SLOT_PAGES = 2;

/**
 * A decorator on a function is not TypeScript, and ESLint and Prettier refuse it. The sources end a doc
 * comment with the inline tag, and this turns the tag into the decorator.
 * @param {string} name
 * @param {string} folder
 * @returns {string | null}
 */
function readFile(name, folder) {
  const path = resolve(folder, name);
  return existsSync(path) ? readFileSync(path, 'utf8').replace(/@inline\s*\*\//g, '*/ @inline') : null;
}

/**
 * @param {string} name
 * @param {string} flags
 * @returns {Promise<void>}
 */
async function compile(name, flags) {
  const asc = await import('assemblyscript/asc');
  mkdirSync(OUTPUT, { recursive: true });
  const { error } = await asc.main(
    [`${SOURCES}/${name}/index.ts`, '--outFile', 'module.wasm', ...flags.split(' ')],
    {
      stderr: process.stderr,
      readFile,
      writeFile(_file, binary) {
        const text = Buffer.from(binary).toString('base64');
        writeFileSync(`${OUTPUT}/${name}.ts`, `const binary: string = '${text}';\nexport default binary;\n`);
      },
    },
  );
  if (error) throw error;
}

/** @returns {Promise<void>} */
export async function compileKernels() {
  const names = readdirSync(SOURCES).filter((folder) => existsSync(`${SOURCES}/${folder}/index.ts`));
  for (const [slot, name] of names.sort().entries()) {
    // The compiler refuses static data that pass the initial memory, which is here the end of the slot.
    const flags = `${FLAGS} --memoryBase ${slot * SLOT_PAGES * 2 ** 16 + 64} --initialMemory ${(slot + 1) * SLOT_PAGES}`;
    const inputs = [`${SOURCES}/${name}`, `${SOURCES}/shared`, 'scripts/kernels.mjs', 'pnpm-lock.yaml'];
    await whenChanged(`${OUTPUT}/${name}.stamp`, inputs, () => compile(name, flags), flags);
  }
}
