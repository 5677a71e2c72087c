import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

it('bundles for a browser and factors with none of the globals of Node', async () => {
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../dist/index.js')],
    bundle: true,
    write: false,
    platform: 'browser',
    globalName: 'polyfactor',
    define: { 'import.meta.url': '""' },
  });
  const program = `${outputFiles[0].text}; polyfactor.factor(polyfactor.parse('x^4').add('4')).toString()`;
  const webGlobals = { atob, performance, TextDecoder, TextEncoder };
  expect(runInNewContext(program, webGlobals)).toBe('(x^2 - 2*x + 2)*(x^2 + 2*x + 2)');
});
