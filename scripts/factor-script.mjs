// Builds `polyfactor factor` and the other questions as one plain script with a code cache. src/cli/code-cache.ts loads it, and says why.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';

/**
 * Node decodes ASCII several times faster, and esbuild leaves other characters in comments and regular expressions.
 * @param {string} source
 * @returns {string}
 */
function toAscii(source) {
  return source.replace(
    /[\u0080-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/**
 * @param {import('esbuild').BuildOptions} options those that every bundle shares
 * @returns {Promise<{ name: string, source: string, cache: Buffer }>} a script whose value is its exports
 */
export async function factorScript(options) {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    ...options,
    entryPoints: ['src/cli/factor-only.ts'],
    write: false,
    format: 'cjs',
    supported: { 'dynamic-import': false },
    // Only worker threads and plugins ask for `import.meta`, and this command has neither.
    logOverride: { 'empty-import-meta': 'silent' },
    banner: { js: '((module, require) => {' },
    footer: { js: 'return module.exports;\n})({}, process.getBuiltinModule);' },
  });
  const source = toAscii(outputFiles[0].text);
  const { status, output } = spawnSync(process.execPath, ['scripts/code-cache.mjs'], {
    input: source,
    stdio: ['pipe', 'ignore', 'inherit', 'pipe'],
    maxBuffer: Infinity,
  });
  if (status !== 0 || !output[3]) throw new Error('the command failed while its code cache was being made');
  const hash = createHash('sha256').update(source).digest('hex').slice(0, 8);
  return { name: `factor-${hash}.js`, source, cache: output[3] };
}
