// Builds what the package ships. npm runs this before packing, and when it installs from a Git address.
import { bundle } from './bundle.mjs';
import { emitDeclarations } from './declarations.mjs';
import { compileKernels } from './kernels.mjs';

await compileKernels();
await bundle();
emitDeclarations();
