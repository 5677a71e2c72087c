// Serves the built site from a sub-path, and opens its pages in the Chromium that is on PATH.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';

const fromSite = createRequire(new URL('../../site/package.json', import.meta.url));
const [{ chromium }, sirv] = ['playwright-core', 'sirv'].map((name) => fromSite(name));

const PREFIX = '/~someone/a%20course';
const WAIT_MS = 60_000;

const files = sirv('site/dist', { dev: true });
const server = createServer((request, response) => {
  if (!request.url.startsWith(`${PREFIX}/`)) return response.writeHead(404).end();
  request.url = request.url.slice(PREFIX.length);
  files(request, response);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

export const TOP = `http://127.0.0.1:${server.address().port}${PREFIX}/`;

const browser = await chromium.launch({
  executablePath: execFileSync('sh', ['-c', 'command -v chromium'], { encoding: 'utf8' }).trim(),
  args: ['--disable-gpu', '--disable-quic'],
});

/** @returns {Promise<void>} */
export async function close() {
  await browser.close();
  server.close().closeAllConnections();
}

/**
 * Visits a page as a new visitor. Any error in it, missing file, or request that leaves the site is a failure.
 * @param {string} path
 * @param {(page: import('playwright-core').Page) => Promise<void>} body
 * @param {import('playwright-core').BrowserContextOptions} [options]
 * @returns {Promise<void>}
 */
export async function visit(path, body, options = {}) {
  const context = await browser.newContext({
    permissions: ['clipboard-read', 'clipboard-write'],
    ...options,
  });
  const faults = [];
  context.setDefaultTimeout(WAIT_MS);
  await context.route(
    ({ href }) => !href.startsWith(TOP),
    (route) => (faults.push(`request for ${route.request().url()}`), route.abort()),
  );
  context.on('response', (response) => response.status() >= 400 && faults.push(`no ${response.url()}`));
  context.on('weberror', (fault) => faults.push(fault.error().stack));
  // What the pages' own policy blocks never becomes a request, and shows only here.
  context.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
  try {
    const page = await context.newPage();
    await page.goto(TOP + path);
    await body(page);
  } finally {
    await context.close();
    assert.deepEqual(faults, []);
  }
}

/** @type {(page: import('playwright-core').Page, name: string) => Promise<void>} */
export const press = (page, name) => page.getByRole('button', { name }).click();

/**
 * Waits for the job to end.
 * @param {import('playwright-core').Page} page
 * @returns {Promise<string>} its failure, or else `done`
 */
export async function outcome(page) {
  const ending = page.getByRole('alert').or(page.getByRole('status').filter({ hasText: 'Done' }));
  return (await ending.innerText()).replace(/^Done in .*/, 'done');
}

/** Were this ever read as markup, the page would ask for a picture that is missing, and the visit would fail. */
export const MARKUP = '<img src="missing.png">';

/** It has 64 modular factors, so the recombiner `zassenhaus` outlasts any check. */
export const ENDLESS_FAMILY = 'swinnerton-dyer:primes=7';

/**
 * Presses Stop, and waits until the worker is gone.
 * @param {import('playwright-core').Page} page
 * @returns {Promise<void>}
 */
export async function stop(page) {
  const [worker] = page.workers().slice(-1);
  await Promise.all([worker.waitForEvent('close'), press(page, 'Stop')]);
  assert.equal(await page.getByRole('status').innerText(), 'Stopped.');
}
