// Writes the type declarations to dist/types, in a form that needs nothing of this checkout.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

const OUTPUT = 'dist/types';

/**
 * The workspace's packages are not published, so an import of one becomes a relative path.
 * @param {string} path
 * @param {string} text
 */
function writeResolved(path, text) {
  const resolved = text.replace(/(?<=['"])@polyfactor\/(\w+)(?=['"])/g, (_alias, name) => {
    const target = relative(dirname(path), resolve(OUTPUT, `packages/${name}/src/index.js`));
    return `./${target.replaceAll('\\', '/')}`;
  });
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, resolved);
}

export function emitDeclarations() {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  const entries = fileNames.filter((name) =>
    /\/src\/((testing|container|toolkit|browser)\/)?index\.ts$/.test(name),
  );
  const program = ts.createProgram(entries, {
    ...options,
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: resolve('.'),
    outDir: resolve(OUTPUT),
  });
  const { diagnostics } = program.emit(undefined, writeResolved);
  if (diagnostics.length > 0)
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}
