// All computing happens here, where the page can stop it.
import { ask } from './ask.js';
import { failureOf } from './failure.js';
import type { Job, Reply, Send } from './messages.js';

async function perform(job: Job, send: Send): Promise<Reply> {
  if (job.kind === 'ask') return ask(job, send);
  if (job.kind === 'compare') return (await import('./compare.js')).carryOut(job.plan, send);
  return (await import('./lifter.js')).tryLifter(job.code, job.plan, send);
}

self.onmessage = ({ data, ports: [port] }: MessageEvent<Job>): void => {
  const send: Send = (reply) => port.postMessage(reply);
  perform(data, send).then(send, (error: unknown) => send({ type: 'failed', failure: failureOf(error) }));
};
