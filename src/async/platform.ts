// Workers in Node and in browsers. Node's modules are not imported, so that a bundler for browsers never meets them.
import { HostError } from '@polyfactor/core';
import { answer } from './answer.js';
import { isNode } from './modules.js';
import type { Reply, Request } from './messages.js';

/** What is used here of a browser's Worker, and of the global scope within one. */
interface WebPort<In, Out> {
  readonly name?: string;
  postMessage(message: Out): void;
  onmessage: (event: { data: In }) => void;
  onerror: (event: { message?: string }) => void;
  terminate(): void;
}

declare const Worker: new (
  url: URL | string,
  options: { type: 'module'; name?: string },
) => WebPort<Reply, Request>;
declare const self: WebPort<Request, Reply>;
declare const location: { href: string };
declare const WorkerGlobalScope: unknown;

/** Where Vite's development server puts the packages that it has bundled in advance. */
const PREBUNDLED = /\/deps\/[^/?]+\?(?:.*&)?v=/;
/** The name of a worker that runs this very module. */
const OWN_WORKER = 'polyfactor:worker';
const UNLOADED =
  "the worker cannot be loaded: a bundler must keep polyfactor's worker.js as a module worker, and a content " +
  "security policy must allow it; with Vite, try optimizeDeps: { exclude: ['polyfactor'] }";

/** A worker, seen from outside. */
export interface Thread {
  listener?: { onReply(reply: Reply): void; onDeath(error: Error): void };
  send(request: Request): void;
  /** Whether a Node process waits for it. */
  holdProcess(holds: boolean): void;
  stop(): void;
}

function nodeThread(): Thread {
  const threads = process.getBuiltinModule('node:worker_threads');
  // The caller's own flags, such as --input-type, may not suit a worker.
  const worker = new threads.Worker(new URL(/* @vite-ignore */ './worker.js', import.meta.url), {
    execArgv: [],
  });
  const thread: Thread = {
    send: (request) => worker.postMessage(request),
    holdProcess: (holds) => (holds ? worker.ref() : worker.unref()),
    stop: () => void worker.terminate(),
  };
  worker
    .on('message', (reply: Reply) => thread.listener?.onReply(reply))
    .on('error', (error) => thread.listener?.onDeath(error))
    .on('exit', () => thread.listener?.onDeath(new Error('the worker ended with no answer')));
  return thread;
}

/**
 * Vite's prebundling leaves worker.js behind. There the prebundled module is its own worker, which also gives it the
 * same classes as a plugin that the server has linked to that module.
 */
function webThread(): Thread {
  const here = import.meta.url;
  const worker = PREBUNDLED.test(here)
    ? new Worker(here, { type: 'module', name: OWN_WORKER })
    : new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  const thread: Thread = {
    send: (request) => worker.postMessage(request),
    holdProcess: () => undefined,
    stop: () => worker.terminate(),
  };
  worker.onmessage = ({ data }): void => thread.listener?.onReply(data);
  worker.onerror = ({ message }): void =>
    thread.listener?.onDeath(message ? new Error(message) : new HostError(UNLOADED));
  return thread;
}

export function startThread(): Thread {
  return isNode ? nodeThread() : webThread();
}

/** The other end: answers requests within the worker. */
export function serve(): void {
  if (isNode) {
    const port = process.getBuiltinModule('node:worker_threads').parentPort;
    port?.on('message', (request: Request) => void answer(request, (reply) => port.postMessage(reply)));
  } else self.onmessage = ({ data }): void => void answer(data, (reply) => self.postMessage(reply));
}

if (typeof WorkerGlobalScope === 'function' && self.name === OWN_WORKER) serve();

/** A path is taken from the working directory, or from the page. URLs and the names of packages stay as they are. */
export function resolveModule(specifier: string): string {
  if (/^[a-z]{2,}:/i.test(specifier) || !/^[./]|\.[cm]?js$/.test(specifier)) return specifier;
  return isNode
    ? process.getBuiltinModule('node:url').pathToFileURL(specifier).href
    : new URL(specifier, location.href).href;
}
