import type { Job, Reply } from '../worker/messages.js';

/** Runs one job at a time in a worker, which is kept for the next job unless it had to be stopped. */
export class Runner {
  private worker?: Worker;
  private port?: MessagePort;

  /** Has the worker load the library before it is needed. */
  prepare(): Worker {
    if (this.worker) return this.worker;
    const worker = new Worker(new URL('assets/worker.js', document.baseURI), { type: 'module' });
    worker.addEventListener('error', () => this.worker === worker && (this.worker = undefined));
    return (this.worker = worker);
  }

  /** Each job has a channel of its own, so nothing from an earlier one, or from a visitor's code, passes for its reply. */
  start(job: Job, onReply: (reply: Reply) => void): void {
    if (this.port) this.stop();
    const worker = this.prepare();
    const { port1, port2 } = new MessageChannel();
    const receive = (reply: Reply): void => {
      if (this.port !== port1) return;
      if (reply.type === 'done' || reply.type === 'failed') {
        // A visitor's code may have changed anything in its worker, and a fault may have left it unsound.
        if (job.kind === 'lifter' || (reply.type === 'failed' && !reply.failure.isRefusal)) this.stop();
        port1.close();
        this.port = undefined;
      }
      onReply(reply);
    };
    this.port = port1;
    port1.onmessage = ({ data }: MessageEvent<Reply>): void => receive(data);
    worker.onerror = (event): void => {
      event.preventDefault();
      receive({ type: 'failed', failure: { message: event.message || 'The worker cannot be loaded.' } });
      worker.terminate();
    };
    worker.postMessage(job, [port2]);
  }

  stop(): void {
    this.worker?.terminate();
    this.port?.close();
    this.worker = this.port = undefined;
  }
}
