import { HostError } from '../errors.js';
import { outOfMemory, sharedMemory } from './memory.js';

/** The header of a module, which is a whole module with nothing in it. */
const EMPTY_MODULE = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0);

/** A loop that is not yet compiled takes milliseconds, so Node's decoder is used where there is one. */
function fromBase64(text: string): Uint8Array<ArrayBuffer> {
  if (typeof Buffer === 'function') return Buffer.from(text, 'base64');
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let i = 0; i < bytes.length; i++) bytes[i] = characters.charCodeAt(i);
  return bytes;
}

/** Why the host would not compile a kernel, and what to do about it. */
function diagnosis(): string {
  if (typeof WebAssembly === 'undefined') {
    return 'this host has no WebAssembly: turn it on, for instance by starting Node without --jitless';
  }
  try {
    new WebAssembly.Module(EMPTY_MODULE);
  } catch {
    return "this host forbids WebAssembly: add 'wasm-unsafe-eval' to script-src in the content security policy";
  }
  return 'this host cannot compile the kernels, which need WebAssembly with SIMD: use a current browser or Node';
}

function compile(binary: string): WebAssembly.Module {
  try {
    return new WebAssembly.Module(fromBase64(binary));
  } catch (cause) {
    throw new HostError(diagnosis(), { cause });
  }
}

/** The engine keeps its optimized code with the module, so a kernel that starts afresh is as fast as before. */
const modules = new Map<string, WebAssembly.Module>();

/**
 * Compiles a module that is given in base 64, and starts it on the shared memory.
 * @param meter the further imports of a counting build
 */
export function instantiate(binary: string, meter: WebAssembly.ModuleImports = {}): WebAssembly.Exports {
  const module = modules.get(binary) ?? compile(binary);
  modules.set(binary, module);
  const imports = { env: { memory: sharedMemory() }, arena: { outOfMemory }, meter };
  return new WebAssembly.Instance(module, imports).exports;
}
