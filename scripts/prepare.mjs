// Builds what the package ships. npm runs this before packing, and when it installs from a Git address.
import { existsSync } from 'node:fs';
import { bundle } from './bundle.mjs';
import { compileKernels } from './kernels.mjs';

// `npm install` has fetched the build tools by now, but `npm pack` in a fresh clone has not.
if (!existsSync('node_modules/typescript')) await import('./setup.mjs');
await compileKernels();
await bundle();
const { emitDeclarations } = await import('./declarations.mjs');
emitDeclarations();
