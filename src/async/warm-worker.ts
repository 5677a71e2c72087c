// A call has a worker to itself, so that stopping one harms no other. Between calls, one worker is kept.
import type { Reply, Request } from './messages.js';
import { startThread, type Thread } from './platform.js';

/** A worker in the service of one call, which ends in one of these ways. Only the first counts. */
export interface Lease {
  /** The worker has answered, and may serve again. */
  readonly giveBack: () => void;
  /** Stops the worker, and starts another for the next call. */
  readonly replace: () => void;
  /** For a worker that has died or never ran. Another might do the same, so none is started until a call needs it. */
  readonly discard: () => void;
}

let spare: Thread | undefined;

function keep(thread: Thread): void {
  spare = thread;
  thread.listener = {
    onReply: (): void => undefined,
    onDeath: (): void => {
      if (spare === thread) spare = undefined;
      thread.stop();
    },
  };
  thread.holdProcess(false);
}

/** Sends a request to the spare worker, or to a new one. */
export function lease(
  request: Request,
  onReply: (reply: Reply) => void,
  onDeath: (error: Error) => void,
): Lease {
  const thread = spare ?? startThread();
  spare = undefined;
  try {
    thread.send(request);
  } catch (error) {
    keep(thread);
    throw error;
  }
  const listener = (thread.listener = { onReply, onDeath });
  thread.holdProcess(true);
  const once = (end: () => void) => (): void => {
    if (thread.listener !== listener) return;
    thread.listener = undefined;
    end();
  };
  return {
    giveBack: once(() => (spare ? thread.stop() : keep(thread))),
    replace: once(() => {
      thread.stop();
      if (!spare) keep(startThread());
    }),
    discard: once(() => thread.stop()),
  };
}
