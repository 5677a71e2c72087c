// Takes a fresh clone to a working command: installs, compiles the kernels, bundles.
import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { bundle } from './bundle.mjs';
import { compileKernels } from './kernels.mjs';
import { whenChanged } from './stamp.mjs';

await whenChanged('node_modules/.stamp', ['pnpm-lock.yaml'], () => {
  const { packageManager } = JSON.parse(readFileSync('package.json', 'utf8'));
  const flags = '--frozen-lockfile --ignore-scripts --prod=false --config.confirmModulesPurge=false';
  // Standard output belongs to the command that follows, so the installer writes to standard error.
  execSync(`npx --yes ${packageManager} install ${flags}`, { stdio: ['ignore', 2, 2] });
});
await compileKernels();
await bundle();
