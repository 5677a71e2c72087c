// Bundles the pages, the worker and the style sheet.
import { build } from 'esbuild';
import { constants, LIBRARY } from './constants.mjs';
import { OUTPUT } from './paths.mjs';
import { PAGES } from './playground.mjs';

/** @returns {Promise<string[]>} the files that went into them */
export async function writeAssets() {
  const { metafile } = await build({
    entryPoints: {
      ...Object.fromEntries(PAGES.map(({ script }) => [script, `site/src/pages/${script}.ts`])),
      ...Object.fromEntries(Object.entries(LIBRARY).map(([name, file]) => [file.replace(/\.js$/, ''), name])),
      worker: 'site/src/worker/main.ts',
      style: 'site/styles/index.css',
    },
    outdir: `${OUTPUT}/assets`,
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify: true,
    metafile: true,
    // Without the `paths` of tsconfig.json, `polyfactor` resolves through its `exports`, as in any application.
    tsconfigRaw: {},
    define: await constants(),
    loader: { '.woff2': 'file', '.woff': 'empty', '.ttf': 'empty' },
    assetNames: 'fonts/[name]',
    logLevel: 'warning',
  });
  const inputs = Object.keys(metafile.inputs);
  const stray = inputs.find((file) => !/^(site|dist|node_modules)\/|^<define:/.test(file));
  if (stray) throw new Error(`the site may use only the published interface, but it imports ${stray}`);

  return inputs;
}
