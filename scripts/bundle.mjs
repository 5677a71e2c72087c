// Bundles the library, its subpaths and the command into dist/.
import { mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { crc32 } from 'node:zlib';
import { factorScript } from './factor-script.mjs';
import { whenChanged } from './stamp.mjs';

/**
 * Packages that every call or command loads. They are copied into the bundle, which spares each start of the command
 * the search for their many small files. The others stay outside.
 */
const INLINED = ['commander', 'eventemitter3', 'pure-rand'];

/**
 * Gives the command Node's modules through `process.getBuiltinModule`. Commander requires them, which an ES module
 * cannot do, and an `import` would load all their lazy parts at each start. An `import()` is left alone: it is lazy
 * already, and would lose its named exports.
 * @type {import('esbuild').Plugin}
 */
const lazyBuiltins = {
  name: 'lazy-builtins',
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path, importer, kind }) =>
      kind !== 'dynamic-import' && /[\\/](commander|src[\\/]cli)[\\/]/.test(importer)
        ? { path, namespace: 'builtin' }
        : undefined,
    );
    build.onLoad({ filter: /^/, namespace: 'builtin' }, ({ path }) => ({
      contents: `module.exports = process.getBuiltinModule('${path}');`,
    }));
  },
};

/**
 * @param {string[]} inputs the files that went into the bundle
 * @returns {string} the licence of each third-party package among them
 */
export function licences(inputs) {
  const folders = inputs.flatMap((file) => file.match(/^.*node_modules\/(@[^/]+\/)?[^/]+/)?.[0] ?? []);
  const notices = [...new Set(folders)].sort().map((folder) => {
    const files = readdirSync(folder).filter((name) => /^(licen[cs]e|notice|copyright)/i.test(name));
    if (files.length === 0) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
    return [basename(folder), ...files.map((name) => readFileSync(`${folder}/${name}`, 'utf8'))].join('\n\n');
  });
  return notices.join(`\n${'-'.repeat(80)}\n`);
}

/**
 * Replaces the contents of dist/ file by file, so that a command started meanwhile finds a whole bundle.
 * @param {Map<string, string | Buffer>} files
 */
function publish(files) {
  mkdirSync('dist', { recursive: true });
  for (const [name, content] of files) {
    const draft = `dist/${name}.${process.pid}`;
    writeFileSync(draft, content, { mode: name === 'cli.js' ? 0o755 : 0o644 });
    renameSync(draft, `dist/${name}`);
  }
  for (const name of readdirSync('dist')) {
    if (!files.has(name)) rmSync(`dist/${name}`, { recursive: true, force: true });
  }
}

/** @returns {Promise<void>} */
export async function bundle() {
  const inputs = ['src', 'packages', 'scripts', 'package.json', 'pnpm-lock.yaml', 'tsconfig.json'];
  await whenChanged('dist/.stamp', inputs, async () => {
    const { build } = await import('esbuild');
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const packages = readdirSync('packages').map((name) => [name, `packages/${name}/src/index.ts`]);
    /** @type {import('esbuild').BuildOptions} */
    const options = {
      bundle: true,
      platform: 'node',
      target: 'node20',
      mainFields: ['es2015', 'module', 'main'],
      external: Object.keys(dependencies).filter((name) => !INLINED.includes(name)),
      logLevel: 'warning',
    };
    const script = await factorScript(options);
    const { outputFiles, metafile } = await build({
      ...options,
      entryPoints: {
        index: 'src/index.ts',
        'all-commands': 'src/cli/all-commands.ts',
        worker: 'src/async/worker.ts',
        'batch-worker': 'src/batch/worker.ts',
        'stream-worker': 'src/cli/stream-worker.ts',
        testing: 'src/testing/index.ts',
        container: 'src/container/index.ts',
        toolkit: 'src/toolkit/index.ts',
        'bench-browser': 'packages/bench/src/browser/index.ts',
        ...Object.fromEntries(packages),
      },
      outdir: 'dist',
      write: false,
      metafile: true,
      splitting: true,
      format: 'esm',
      plugins: [lazyBuiltins],
    });
    // The launcher shares no chunk with the rest, since each further module slows every start.
    const launcher = await build({
      ...options,
      entryPoints: { cli: 'src/cli/main.ts' },
      external: ['./all-commands.js'],
      outdir: 'dist',
      write: false,
      format: 'esm',
      define: {
        FACTOR_SCRIPT: JSON.stringify(script.name),
        FACTOR_CACHE_CHECKSUM: String(crc32(script.cache)),
      },
    });
    /** @type {Map<string, string | Buffer>} */
    const files = new Map([[script.name, script.source]]);
    files.set(`${script.name}.cache`, script.cache);
    for (const { path, text } of [...outputFiles, ...launcher.outputFiles]) files.set(basename(path), text);
    publish(files.set('THIRD-PARTY-LICENSES.txt', licences(Object.keys(metafile.inputs))));
  });
}
