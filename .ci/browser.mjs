// Factors in headless Chromium, on the page and in a worker, from the files of dist/ as they are.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';

const LIMIT_MS = 60_000;

const PAGE = `<!doctype html><script type="module">
const report = (answers) => fetch('/report', { method: 'POST', body: JSON.stringify(answers) });
try {
  const { factor, factorAsync } = await import('/dist/index.js');
  const over = 'Q(t)[z]/(z^2 - t)';
  const controller = new AbortController();
  const stopped = factorAsync('x^9000 + x + 1', { signal: controller.signal, onEvent: () => controller.abort('stopped') });
  report([
    await stopped.catch(String),
    String(factor('x^4 + 4')),
    String(factor('x^2 - t', { over })),
    String(await factorAsync('x^2 - t', { over })),
    (await factorAsync('(x^4 - 10*x^2 + 1)*(x^3 + 5*x + 7)', { plugins: ['/examples/cubic-lifter.mjs'], lifter: 'cubic' })).strategies.lifter,
  ]);
} catch (error) {
  report(String(error));
}
</script>`;

const server = createServer(async (request, response) => {
  if (request.url === '/report') server.emit('report', await json(request));
  const isScript = /^\/(dist|examples)\/[\w-]+\.m?js$/.test(request.url);
  response.setHeader('Content-Type', isScript ? 'text/javascript' : 'text/html');
  response.end(isScript ? readFileSync(`.${request.url}`) : PAGE);
}).listen(0, '127.0.0.1');
await once(server, 'listening');

const profile = mkdtempSync(join(tmpdir(), 'polyfactor-'));
const flags = [
  '--headless',
  '--no-sandbox',
  '--disable-background-networking',
  '--remote-debugging-pipe',
  `--user-data-dir=${profile}`,
];
// Headless Chromium stays open while it has a debugging pipe.
const browser = spawn('chromium', [...flags, `http://127.0.0.1:${server.address().port}/`], {
  stdio: ['ignore', 'ignore', 'ignore', 'pipe', 'pipe'],
});
try {
  const [answers] = await once(server, 'report', { signal: AbortSignal.timeout(LIMIT_MS) });
  assert.deepEqual(answers, [
    'stopped',
    '(x^2 - 2*x + 2)*(x^2 + 2*x + 2)',
    '(x - z)*(x + z)',
    '(x - z)*(x + z)',
    ['cubic'],
  ]);
  console.log('Chromium gives the right answers');
} finally {
  browser.kill();
  await once(browser, 'close');
  server.close().closeAllConnections();
  rmSync(profile, { recursive: true, force: true, maxRetries: 10 });
}
