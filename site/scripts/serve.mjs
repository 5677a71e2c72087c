// Serves site/dist to this machine alone.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { Command, InvalidArgumentError } from 'commander';
import sirv from 'sirv';
import { OUTPUT } from './paths.mjs';

const USUAL_PORT = 4173;
const HOST = '127.0.0.1';

/**
 * @param {string} text
 * @returns {number}
 */
function portNumber(text) {
  if (/^\d+$/.test(text) && Number(text) < 2 ** 16) return Number(text);
  throw new InvalidArgumentError('Give a whole number below 65536.');
}

/** @type {Command} */
const command = new Command('npm run playground --')
  .option('--port <n>', `by default ${USUAL_PORT}, or any free one if that is taken`, portNumber)
  .parse();
const { port } = command.opts();

const server = createServer(sirv(OUTPUT, { dev: true }));
try {
  await once(server.listen(port ?? USUAL_PORT, HOST), 'listening');
} catch (error) {
  if (port !== undefined) command.error(`error: cannot serve on port ${port}: ${String(error)}`);
  await once(server.listen(0, HOST), 'listening');
}
const address = /** @type {import('node:net').AddressInfo} */ (server.address());
console.log(`The playground is at http://${HOST}:${address.port}/`);
