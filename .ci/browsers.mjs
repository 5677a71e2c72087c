// Opens a page in Debian's headless browsers, and waits for what it reports.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';

const LIMIT_MS = 300_000;

/** Firefox sends everything but this machine's own addresses to a proxy, which is the test's server and refuses. */
const firefoxSettings = (port) => ({
  'network.proxy.type': 1,
  'network.proxy.http': '127.0.0.1',
  'network.proxy.http_port': port,
  'network.proxy.ssl': '127.0.0.1',
  'network.proxy.ssl_port': port,
  'network.proxy.allow_bypass': false,
  'network.proxy.failover_direct': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'network.trr.mode': 5,
  'dom.max_script_run_time': 0,
});

/** For each browser, its command, given a profile's folder and the server's port. */
export const BROWSERS = {
  Chromium: (profile) => [
    'chromium',
    '--headless',
    ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
    '--disable-background-networking',
    '--disable-component-update',
    // Headless Chromium stays open while it has a debugging pipe.
    '--remote-debugging-pipe',
    `--user-data-dir=${profile}`,
  ],
  Firefox(profile, port) {
    const lines = Object.entries(firefoxSettings(port)).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    writeFileSync(join(profile, 'user.js'), lines.join(''));
    return ['firefox-esr', '--headless', '--no-remote', '--profile', profile];
  },
};

/**
 * The value of `body`, an async function that runs in the page on the library's exports.
 * @param policy a content security policy for the page
 */
export async function inBrowser(browser, body, policy) {
  const script = `import * as library from '/dist/index.js';
    const answers = await (${body})(library).catch(String);
    await fetch('/report', { method: 'POST', body: JSON.stringify(answers) });`;
  const server = createServer(async (request, response) => {
    const send = (type, content) => response.setHeader('Content-Type', type).end(content);
    if (request.url === '/report') server.emit('report', await json(request));
    if (policy) response.setHeader('Content-Security-Policy', policy);
    if (request.url === '/')
      send('text/html', '<!doctype html><script type="module" src="/page.js"></script>');
    else if (request.url === '/page.js') send('text/javascript', script);
    else if (/^\/(dist|examples)\/[\w-]+\.m?js$/.test(request.url))
      send('text/javascript', readFileSync(`.${request.url}`));
    else response.writeHead(404).end();
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');

  try {
    return await reportFrom(browser, server.address().port, server);
  } finally {
    server.close().closeAllConnections();
  }
}

/**
 * Opens the first page of a server on this machine, and waits for its report.
 * @param {string} browser
 * @param {number} port
 * @param {import('node:events').EventEmitter} reports emits `report` when the server has one
 * @returns {Promise<unknown>}
 */
export async function reportFrom(browser, port, reports) {
  const profile = mkdtempSync(join(tmpdir(), 'polyfactor-'));
  const [command, ...flags] = BROWSERS[browser](profile, port);
  const child = spawn(command, [...flags, `http://127.0.0.1:${port}/`], {
    stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
    detached: true,
  });
  try {
    const [answers] = await once(reports, 'report', { signal: AbortSignal.timeout(LIMIT_MS) });
    return answers;
  } finally {
    // Its helper processes would go on writing to the profile.
    process.kill(-child.pid, 'SIGKILL');
    await once(child, 'close');
    rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
  }
}
