import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import type { Answer, Miss, StreamTask } from '@polyfactor/bench';
import type { FactorizerFlags } from './flags.js';

/** Runs the task in a new process, with the factorizer that the flags describe. */
export function inFreshProcess(flags: FactorizerFlags, task: StreamTask): (Answer | Miss)[] {
  const worker = fileURLToPath(new URL('./stream-worker.js', import.meta.url));
  const { status, signal, stdout, stderr } = spawnSync(process.execPath, [...process.execArgv, worker], {
    input: JSON.stringify({ flags, task }),
    encoding: 'utf8',
    maxBuffer: Infinity,
  });
  if (status === 0) return JSON.parse(stdout.slice(stdout.lastIndexOf('\n'))) as (Answer | Miss)[];
  return [{ status: 'failed', reason: `its process ended with ${signal ?? status}: ${stderr}` }];
}
