// Compiles each folder of packages/core/assembly that has an index.ts into an embedded WebAssembly module, and
// into a second one for the bench package, which counts its work.
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { countingBuild } from './counting-build.mjs';
import { whenChanged } from './stamp.mjs';

const SOURCES = 'packages/core/assembly';
const OUTPUT = 'packages/core/src/kernels/generated';
const COUNTING_OUTPUT = 'packages/bench/src/work/generated';
const FLAGS =
  '--noAssert --runtime stub --enable simd --use abort= --debug --importMemory --zeroFilledMemory';
/** The pages of 64 KiB for one module's static data. kernels/memory.ts has room for sixteen such slots. */
const SLOT_PAGES = 2;

/**
 * The other kernels whose sources a kernel imports.
 * @type {Partial<Record<string, string[]>>}
 */
const BORROWED = { small: ['word', 'logarithm'] };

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
 * @returns {Promise<Uint8Array>}
 */
async function compile(name, flags) {
  const asc = await import('assemblyscript/asc');
  let module = Buffer.alloc(0);
  const { error } = await asc.main(
    [`${SOURCES}/${name}/index.ts`, '--outFile', 'module.wasm', ...flags.split(' ')],
    { stderr: process.stderr, readFile, writeFile: (_file, binary) => void (module = Buffer.from(binary)) },
  );
  if (error) throw error;
  return module;
}

/**
 * @param {string} folder
 * @param {string} name
 * @param {Uint8Array} binary
 */
function embed(folder, name, binary) {
  const value = JSON.stringify({ name, base64: Buffer.from(binary).toString('base64') });
  mkdirSync(folder, { recursive: true });
  writeFileSync(
    `${folder}/${name}.ts`,
    `const binary: { name: string; base64: string } = ${value};\nexport default binary;\n`,
  );
}

/** @returns {Promise<void>} */
export async function compileKernels() {
  const names = readdirSync(SOURCES).filter((folder) => existsSync(`${SOURCES}/${folder}/index.ts`));
  for (const [slot, name] of names.sort().entries()) {
    // The compiler refuses static data that pass the initial memory, which is here the end of the slot.
    const flags = `${FLAGS} --memoryBase ${slot * SLOT_PAGES * 2 ** 16 + 64} --initialMemory ${(slot + 1) * SLOT_PAGES}`;
    const borrowed = ['shared', ...(BORROWED[name] ?? [])].map((folder) => `${SOURCES}/${folder}`);
    const inputs = [`${SOURCES}/${name}`, ...borrowed, 'scripts/kernels.mjs', 'pnpm-lock.yaml'];
    const ordinary = async () => embed(OUTPUT, name, await compile(name, `-O3 ${flags}`));
    const counting = async () =>
      embed(COUNTING_OUTPUT, name, await countingBuild(await compile(name, flags)));
    await whenChanged(`${OUTPUT}/${name}.stamp`, inputs, ordinary, flags);
    await whenChanged(
      `${COUNTING_OUTPUT}/${name}.stamp`,
      [...inputs, 'scripts/counting-build.mjs'],
      counting,
      flags,
    );
  }
  const imports = names.map((name, i) => `import kernel${i} from './${name}.js';\n`).join('');
  const list = names.map((_, i) => `kernel${i}`).join(', ');
  const index = () => writeFileSync(`${COUNTING_OUTPUT}/index.ts`, `${imports}export default [${list}];\n`);
  await whenChanged(`${COUNTING_OUTPUT}/index.stamp`, ['scripts/kernels.mjs'], index, imports);
}
