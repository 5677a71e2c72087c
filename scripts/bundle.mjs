// Bundles the library, its subpaths and the command into dist/. Third-party packages stay outside.
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { whenChanged } from './stamp.mjs';

/** @returns {Promise<void>} */
export async function bundle() {
  const inputs = ['src', 'packages', 'scripts/bundle.mjs', 'package.json', 'tsconfig.json'];
  await whenChanged('dist/.stamp', inputs, async () => {
    const { build } = await import('esbuild');
    const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));
    const packages = readdirSync('packages').map((name) => [name, `packages/${name}/src/index.ts`]);
    rmSync('dist', { recursive: true, force: true });
    await build({
      entryPoints: { index: 'src/index.ts', cli: 'src/cli/main.ts', ...Object.fromEntries(packages) },
      outdir: 'dist',
      bundle: true,
      splitting: true,
      format: 'esm',
      platform: 'node',
      target: 'node20',
      external: Object.keys(dependencies),
      logLevel: 'warning',
    });
  });
}
