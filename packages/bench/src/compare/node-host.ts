import { readFileSync } from 'node:fs';
import { createContext, Script } from 'node:vm';
import { PolyfactorError, resetKernels } from '@polyfactor/core';
import { currentHardware } from '../machine.js';
import type { Host } from './host.js';

/** A call has this long after its own deadline to notice it. */
const GRACE_MS = 250;
const LONGEST_MS = 2 ** 32 - 1;

const script = new Script('body()');
const context = createContext({});

/**
 * Runs a call that has a deadline of its own, and stops it by force if it overstays, even in a loop that never
 * looks at the clock. No `finally` block within it runs then.
 */
function withinTimeLimit<T>(timeoutMs: number, body: () => T): T {
  context.body = body;
  try {
    return script.runInContext(context, {
      timeout: Math.min(Math.ceil(timeoutMs + GRACE_MS), LONGEST_MS),
    }) as T;
  } catch (error) {
    // The error belongs to the other context, so `instanceof` would not know it.
    if (Reflect.get(Object(error), 'code') !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    resetKernels();
    throw new PolyfactorError('timeout', `stopped by force after ${timeoutMs / 1000} s`);
  } finally {
    context.body = undefined;
  }
}

/** Linux reports a thread's nanoseconds on a processor, and those in the queue for one. */
function queuedMs(): number | undefined {
  if (process.platform !== 'linux') return undefined;
  try {
    const [running, queued] = readFileSync('/proc/thread-self/schedstat', 'ascii').split(' ').map(Number);
    return running > 0 ? queued / 1e6 : undefined;
  } catch {
    return undefined;
  }
}

/** This is too low while the engine compiles or collects on other threads, whose time counts as ours. */
function idleMs(): number {
  const { user, system } = process.cpuUsage();
  return performance.now() - (user + system) / 1000;
}

export const NODE_HOST: Host = {
  versions: { Node: process.versions.node },
  hardware: currentHardware,
  withinTimeLimit,
  waitedMs: () => queuedMs() ?? idleMs(),
  shortestSampleMs: 1,
};
