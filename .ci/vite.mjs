// Installs the tarball into the application in vite-app/, and runs that in Chromium: from Vite's development server,
// and from a build. Vite gets no configuration that bears on the library.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { EventEmitter } from 'node:events';
import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build, createServer, preview } from 'vite';
import { reportFrom } from './browsers.mjs';

/** Vite's build copies a file that is longer than this, and inlines a shorter one. */
const LONGEST_INLINED = 4096;

/** @param {string} root */
function install(root) {
  cpSync('.ci/vite-app', root, { recursive: true });
  const small = readFileSync(join(root, 'small-plugin.js'), 'utf8');
  writeFileSync(join(root, 'large-plugin.js'), small + '\n'.repeat(LONGEST_INLINED));
  writeFileSync(join(root, 'package.json'), '{ "type": "module", "private": true }');
  // dist/ is built already, and only the declarations would be added.
  const packed = execFileSync('npm', ['pack', '--silent', '--ignore-scripts', '--pack-destination', root], {
    encoding: 'utf8',
  });
  const flags = ['--no-audit', '--no-fund', '--prefer-offline', '--loglevel=error'];
  execFileSync('npm', ['install', ...flags, `./${packed.trim().split('\n').at(-1)}`], {
    cwd: root,
    stdio: 'inherit',
  });
}

const reports = new EventEmitter();

/** @param {import('vite').ViteDevServer | import('vite').PreviewServer} server */
function takeReports(server) {
  server.middlewares.use('/report', async (request, response) => {
    reports.emit('report', await json(request));
    response.end();
  });
}

/**
 * @param {string} name
 * @param {import('vite').ViteDevServer | import('vite').PreviewServer} server
 */
async function check(name, server) {
  try {
    const { foreign, ...answers } = await reportFrom(
      'Chromium',
      server.httpServer.address().port,
      reports,
    ).then((report) => (typeof report === 'string' ? assert.fail(`${name}: ${report}`) : report));
    assert.deepEqual(answers, {
      together: ['stopped', '(x^2 - 2*x + 2)*(x^2 + 2*x + 2)'],
      roots: '2, 3',
      small: 'PolyfactorError: refused by the plugin',
      large: 'PolyfactorError: refused by the plugin',
      public: 'wrapping',
    });
    assert.match(foreign, /^PluginError: .*"another-package".*--external:polyfactor/);
    console.log(`${name} gives the right answers`);
  } finally {
    await server.close();
  }
}

const root = realpathSync(mkdtempSync(join(tmpdir(), 'polyfactor-vite-')));
try {
  install(root);
  const address = { host: '127.0.0.1', port: 0 };
  const plugins = [{ name: 'reports', configureServer: takeReports, configurePreviewServer: takeReports }];
  const config = { root, configFile: false, logLevel: 'warn', plugins, server: address, preview: address };
  await check("Vite's development server", await (await createServer(config)).listen());
  await build(config);
  await check("Vite's build", await preview(config));
} finally {
  rmSync(root, { recursive: true, force: true });
}
