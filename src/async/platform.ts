// Workers in Node and in browsers. Node's modules are not imported, so that a bundler for browsers never meets them.
import type { Reply, Request } from './messages.js';

/** What is used here of a browser's Worker, and of the global scope within one. */
interface WebPort<In, Out> {
  postMessage(message: Out): void;
  onmessage: (event: { data: In }) => void;
  onerror: (event: { message?: string }) => void;
  terminate(): void;
}

declare const Worker: new (url: URL, options: { type: 'module' }) => WebPort<Reply, Request>;
declare const self: WebPort<Request, Reply>;
declare const location: { href: string };

const isNode = typeof process === 'object' && typeof process.getBuiltinModule === 'function';

/** Starts a worker on one request, and returns the function that stops it. */
export function startWorker(
  request: Request,
  onReply: (reply: Reply) => void,
  onError: (error: Error) => void,
): () => void {
  if (isNode) {
    const threads = process.getBuiltinModule('node:worker_threads');
    // The caller's own flags, such as --input-type, may not suit a worker.
    const thread = new threads.Worker(new URL('./worker.js', import.meta.url), {
      workerData: request,
      execArgv: [],
    });
    thread
      .on('message', onReply)
      .on('error', onError)
      .on('exit', () => onError(new Error('the worker ended with no answer')));
    return () => void thread.terminate();
  }
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  worker.onmessage = ({ data }): void => onReply(data);
  worker.onerror = ({ message }): void => onError(new Error(message ?? 'the worker cannot be loaded'));
  worker.postMessage(request);
  return () => worker.terminate();
}

/** The other end, within the worker. */
export function serve(answer: (request: Request, send: (reply: Reply) => void) => Promise<void>): void {
  if (isNode) {
    const threads = process.getBuiltinModule('node:worker_threads');
    void answer(threads.workerData as Request, (reply) => threads.parentPort?.postMessage(reply));
  } else self.onmessage = ({ data }): void => void answer(data, (reply) => self.postMessage(reply));
}

/** A path is taken from the working directory, or from the page. URLs and the names of packages stay as they are. */
export function resolveModule(specifier: string): string {
  if (/^[a-z]{2,}:/i.test(specifier) || !/^[./]|\.[cm]?js$/.test(specifier)) return specifier;
  return isNode
    ? process.getBuiltinModule('node:url').pathToFileURL(specifier).href
    : new URL(specifier, location.href).href;
}
